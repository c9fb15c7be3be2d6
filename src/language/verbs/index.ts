import { assertAddress } from './assert-address.ts';
import { assertAttribute } from './assert-attribute.ts';
import { assertClipboard } from './assert-clipboard.ts';
import { assertCount } from './assert-count.ts';
import { assertDownload } from './assert-download.ts';
import { assertHidden } from './assert-hidden.ts';
import { assertNever } from './assert-never.ts';
import { assertOrder } from './assert-order.ts';
import { assertAccessible, assertFit, assertNoErrors, assertTitle } from './assert-page.ts';
import { assertResponse } from './assert-response.ts';
import { assertSent } from './assert-sent.ts';
import { assertState } from './assert-state.ts';
import { assertText } from './assert-text.ts';
import { assertValue } from './assert-value.ts';
import { assertVisible } from './assert-visible.ts';
import { back } from './back.ts';
import { check } from './check.ts';
import { click } from './click.ts';
import { doSkill } from './do.ts';
import { doubleClick } from './double-click.ts';
import { drag } from './drag.ts';
import { hover } from './hover.ts';
import { assertMail, openMail } from './mail.ts';
import { navigate } from './navigate.ts';
import { press } from './press.ts';
import { refresh } from './refresh.ts';
import { remember } from './remember.ts';
import { request } from './request.ts';
import { resize } from './resize.ts';
import { rightClick } from './right-click.ts';
import { scroll } from './scroll.ts';
import { stub } from './stub.ts';
import { switchTab } from './switch.ts';
import { switchPerson } from './switch-person.ts';
import { type } from './type.ts';
import { uncheck } from './uncheck.ts';
import { upload } from './upload.ts';

/** In the order of the manual. Of two verbs that fit a step as well, the first is taken. */
export const VERBS = [
  click,
  doubleClick,
  rightClick,
  hover,
  type,
  press,
  check,
  uncheck,
  scroll,
  drag,
  upload,
  refresh,
  navigate,
  back,
  switchTab,
  resize,
  switchPerson,
  request,
  stub,
  openMail,
  remember,
  doSkill,
  assertVisible,
  assertHidden,
  assertState,
  assertValue,
  assertText,
  assertCount,
  assertOrder,
  assertAttribute,
  assertNever,
  assertAddress,
  assertTitle,
  assertDownload,
  assertClipboard,
  assertSent,
  assertResponse,
  assertMail,
  assertAccessible,
  assertFit,
  assertNoErrors,
];

export const VERB_WORDS = [...new Set(VERBS.map(({ word }) => word))];
