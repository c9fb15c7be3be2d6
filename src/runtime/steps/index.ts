// What a step may call. Each takes the world first.
export { expectAddress, expectDownload, expectOtherAddress, expectTitle } from './browser-checks.ts';
export {
  expectAttribute,
  expectBefore,
  expectCount,
  expectHidden,
  expectNoText,
  expectState,
  expectText,
  expectValue,
  expectVisible,
  expectWholeText,
} from './checking.ts';
export { answering, choose, upload } from './choosing.ts';
export { press, type } from './keyboard.ts';
export { expectMail, expectMailCount, expectNoMail, openMail, openPlainMail } from './mail.ts';
export { goBack, refresh, resize, switchTab, switchTo, unlinkedSkill, visit } from './moving.ts';
export { expectAccessible, expectFit, expectNoErrors } from './page-checks.ts';
export { click, doubleClick, drag, hover, rightClick, scrollTo, setChecked } from './pointer.ts';
export { remember } from './remembering.ts';
export { expectNotSent, expectSent, request, stub } from './requesting.ts';
export {
  expectResponseField,
  expectResponseHeader,
  expectResponseText,
  expectResponseValue,
  expectStatus,
} from './responses.ts';
export { expectClipboard, expectNeverSeen, watchClipboard, watchFor } from './watching.ts';
