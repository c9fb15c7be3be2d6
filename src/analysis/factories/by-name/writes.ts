import { languageOf } from '../../syntax/parser.ts';
import { namesModel } from '../creator.ts';
import { oneOf } from '../vocabulary.ts';
import { type Call, wordsIn } from './syntax.ts';

/** By language, the calls with which its usual libraries write. */
const WRITES: Record<string, RegExp> = {
  ruby: oneOf(
    String.raw`(create|save|update|destroy|insert|insert_all|upsert|upsert_all|update_all|update_columns?|update_attribute|delete_all|destroy_all|first_or_create|find_or_create_by|create_or_find_by|import|touch|toggle|increment|decrement)!? create_\w+!`,
  ),
  php: oneOf(
    String.raw`(create|save|update|forceCreate)(One|Many)?(Quietly)? insert\w* upsert firstOrCreate updateOrCreate updateOrInsert persist delete attach sync increment decrement`,
  ),
  go: oneOf(
    String.raw`Create CreateInBatches CreateBulk FirstOrCreate Save SaveX Insert\w* NewInsert Upsert\w* Updates? Update(Columns?|One|Many) Delete CopyFrom`,
  ),
  java: oneOf(String.raw`save\w* persist\w* merge insert\w* upsert update batchUpdate executeUpdate delete\w*`),
  rust: oneOf('insert insert_into insert_one insert_many save update update_one delete'),
  elixir: oneOf('(insert|insert_all|insert_or_update|update|update_all|delete|delete_all)!?'),
};

/** The same names on a map or a list store nothing. */
const IN_MEMORY =
  /^(Map|List|Keyword|MapSet|Enum|Hash|Arr|Str|Carbon|Hash|BCrypt|Password|os|data|attrs|attributes|params|input|map|result|record|out|refs?|fields|headers)$/;
const SURELY_STORAGE =
  /db|repo|dao|mapper|jdbc|session|manager|^em$|pool|conn|^tx$|diesel|query|client|collection|^Multi$|model|^Entity$/i;
const RUNS_SQL =
  /^(exec|execute|exec_(query|insert)|MustExec|(Named)?Exec(Context)?|statement|unprepared|executeStatement|query!?)$/;
const HANDS_OVER = /^(post|system|send|public_send|eval|apply|invoke|call_user_func\w*)$/i;
const SOUNDS_LIKE_WRITE =
  /^(create|insert|save|store|upsert|persist|update|seed)(?!_?from|d)|or_?(create|insert|update)/i;

/** For a call that no list knows, and whose code is not at hand. */
export const soundsLikeWrite = ({ name, receiver }: Call): boolean =>
  SOUNDS_LIKE_WRITE.test(name) && !IN_MEMORY.test(wordsIn(receiver).at(-1) ?? '');

export function effectOf(
  { name, receiver }: Call,
  file: string,
  models: string[],
): 'write' | 'perhaps' | 'sql' | undefined {
  const language = languageOf(file) ?? '';
  const words = wordsIn(receiver);
  if (RUNS_SQL.test(name)) return 'sql';
  // Ruby stores what is appended to an association, and nothing that is appended to a variable.
  if (name === '<<') {
    if (words.length < 2 || words.some((word) => IN_MEMORY.test(word))) return undefined;
    return namesModel(words.slice(-1), ...models) ? 'write' : 'perhaps';
  }
  if (!WRITES[language]?.test(name)) {
    const isSuspect = name === 'put' ? /http|client/i.test(receiver) : HANDS_OVER.test(name);
    return isSuspect && !IN_MEMORY.test(words.at(-1) ?? '') ? 'perhaps' : undefined;
  }
  if (words.some((word) => SURELY_STORAGE.test(word)) || namesModel(words, ...models)) return 'write';
  if (IN_MEMORY.test(words.at(-1) ?? '')) return /^save/.test(name) ? 'write' : undefined;
  return /ruby|php/.test(language) && !/service/i.test(receiver) ? 'write' : 'perhaps';
}
