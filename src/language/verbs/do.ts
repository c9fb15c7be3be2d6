import { showText, type Text } from '../text.ts';
import { Unreadable } from '../tokenise.ts';
import { call, verb } from '../verb.ts';

export const doSkill = verb({
  word: 'do',
  role: 'acts',
  read(cursor) {
    cursor.need('the skill', 'skill');
    const skill = showText(cursor.words()).replace(/\.md$/i, '');
    if (!/^[\p{L}\p{N}_][\p{L}\p{N}_ .-]*$/u.test(skill)) {
      throw new Unreadable('its skill is not the name of a file', 'For skills/create-room.md, write "create-room".');
    }
    const given: { token: string; text: Text }[] = [];
    while (cursor.next) {
      if (given.length === 0) cursor.need('with');
      cursor.take('and');
      cursor.take('the');
      given.push({ token: cursor.word('the name of a token', /^\w+$/), text: cursor.text() });
    }
    return { verb: 'do', skill, given };
  },
  // `withSkills` puts the skill's own steps in its place.
  call: ({ skill }) => call('unlinkedSkill', skill),
  examples: [
    {
      step: 'do: the skill "create-room" with the name "Attic" and the floor "3"',
      note: 'Plays the steps of `skills/create-room.md`, with `{{name}}` and `{{floor}}` filled. The `with` part is optional',
      hints: 'run use play',
    },
  ],
});
