import { readTarget } from '../targets.ts';
import { call, verb } from '../verb.ts';

const LISTS = ['field', 'combobox', 'listbox'];

export const click = verb({
  word: 'click',
  role: 'acts',
  read(cursor) {
    cursor.take('on');
    return { verb: 'click', target: readTarget(cursor) };
  },
  call({ target }) {
    const { kind, name, position, within } = target;
    const isChoice = kind === 'option' && within && LISTS.includes(within.kind);
    return isChoice ? call('choose', within, { name, position }) : call('click', target);
  },
  examples: [
    { step: 'click: the "Save" button', hints: 'tap submit', page: '<button onclick="done()">Save</button>' },
    {
      step: 'click: the "Suite" option in the "Room" field',
      note: 'Opens a select or combobox, and picks the option',
      hints: 'select choose pick from dropdown',
      page: '<label>Room <select onchange="done()"><option>Attic<option>Suite</select></label>',
    },
    {
      step: 'click: the "Delete" button beside the text "Suite"',
      note: 'The nearest one, for lists that are not marked up as rows',
      page: '<div>Attic <button>Delete</button></div><div>Suite <button onclick="done()">Delete</button></div>',
    },
    {
      step: 'click: the button with the icon "trash"',
      note: `By the icon's class, title or file name. \`the icon "trash"\` is one that is no button`,
      page: '<button><i class="fa-pen">.</i></button><button onclick="done()"><i class="fa-trash-can">.</i></button>',
    },
    {
      step: 'click: the "Delete" button and accept the confirmation "Sure?"',
      note: 'For a native dialog, after any action. Also `and dismiss`. The text is optional. It fails if none opens',
      hints: 'confirm dismiss',
      page: `<button onclick="confirm('Sure?') && done()">Delete</button>`,
    },
  ],
});
