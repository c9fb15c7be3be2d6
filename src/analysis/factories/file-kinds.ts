const TEST_FILE = /(^|\/)(tests?|__tests__|specs?|e2e)\/|[._](test|spec)\.\w+$|(^|\/)(test_[^/]*|tests?|conftest)\.py$/;
const SEEDING_FILE = /(^|[/._-])(autonoma|factories|seeds?|fixtures?|test[_-]?(helpers?|utils?|data))([/._-])/i;

export const isTestFile = (file: string): boolean => TEST_FILE.test(file);
/** By its path, it holds test data and is no part of what the app does for its users. */
export const isSeedingFile = (file: string): boolean => SEEDING_FILE.test(file) || isTestFile(file);
