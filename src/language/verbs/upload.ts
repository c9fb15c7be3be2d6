import { readTarget } from '../targets.ts';
import { showText, type Text } from '../text.ts';
import { Unreadable } from '../tokenise.ts';
import { call, verb } from '../verb.ts';

/** A file of the suite, which must not lead out of qa-tests/. */
function checkUpload(file: Text): void {
  const isFixed = file.every((part) => typeof part === 'string');
  if (isFixed && !/^([/~]|[a-z]:)|\\|\p{Cc}|(^|\/)\.\.(\/|$)/iu.test(showText(file))) return;
  const fix = 'Write its path from qa-tests/, with forward slashes and no token, as in "files/logo.png".';
  throw new Unreadable('the file to upload is not inside qa-tests/', fix);
}

export const upload = verb({
  word: 'upload',
  role: 'acts',
  read(cursor) {
    const file = cursor.words();
    const content = cursor.take('containing') ? cursor.text() : undefined;
    if (!content) checkUpload(file);
    cursor.need('into', 'to');
    return { verb: 'upload', file, ...(content && { content }), target: readTarget(cursor) };
  },
  call: ({ target, file, content }) => call('upload', target, file, content),
  examples: [
    {
      step: 'upload: "files/plan.png" into the "Floor plan" field',
      note: 'The path is from `qa-tests/`, and cannot leave it',
      hints: 'attach',
      page: '<input type="file" aria-label="Floor plan" onchange="done()">',
    },
    {
      step: 'upload: "guests.csv" containing "name" into the "List" field',
      note: 'Needs no file',
      page: '<input type="file" aria-label="List" onchange="files[0].size === 4 && done()">',
    },
  ],
});
