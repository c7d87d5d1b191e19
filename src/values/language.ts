import { fold } from './choice.js';
import { expect } from './expect.js';

/** Search knows the most languages. Of those that share a first part, the usual one comes first. */
export const SEARCH_LANGUAGES =
  'NGT NGT-Latn af-ZA ar bg-BG ca-ES cs-CZ da-DK de-DE el-GR en-GB en-US en-AU en-NZ es-ES es-419 et-EE eu-ES fi-FI fr-FR fr-CA gl-ES he-IL hr-HR hu-HU id-ID it-IT kk-KZ ko-KR ko-Kore-KR ko-Latn-KR lt-LT lv-LV ms-MY nb-NO nl-NL nl-BE no-NO pl-PL pt-PT pt-BR ro-RO ru-RU ru-Cyrl-RU ru-Latn-RU sk-SK sl-SI sr-RS sv-SE th-TH tr-TR uk-UA vi-VN zh-CN zh-TW';

// Tags whose nearest relative is not the usual one for their language.
const RELATIVES: [tags: RegExp, relative: RegExp][] = [
  [/^es-(?!es)/, /^es-(419|mx)/],
  [/^zh-(hk|mo)/, /^zh-tw/],
  [/^en-(ca|ph)/, /^en-us/],
  [/^n[no]\b/, /^nb/],
];

/** A visitor's header may be of any length. */
const MOST_TAGS = 20;

/** The codes that Android still gives for Hebrew and Indonesian. */
const RENAMED: Record<string, string> = { iw: 'he', in: 'id' };

/** A locale such as `de_AT.UTF-8` as a lower-case language tag, if it is one. */
function toLanguageTag(text: string): string | undefined {
  const [locale = ''] = text.trim().split(/[.@]/, 1);
  const tag = locale.replace(/_/g, '-').replace(/^i[wn]\b/, (old) => RENAMED[old]!);
  return /^[a-z]{1,3}(-[a-z\d]{1,8}){0,9}$/.test(tag) ? tag : undefined;
}

/** The tags of a locale or of an `Accept-Language` header, the most wanted first. */
export function toLanguageTags(value: unknown): string[] {
  const entries = fold(value)
    .split(',', MOST_TAGS)
    .map((entry) => entry.split(/; ?q=/));
  return entries
    .map(([text = '', weight = '1']) => ({ tag: toLanguageTag(text), weight: Number(weight) }))
    .sort((a, b) => b.weight - a.weight)
    .flatMap(({ tag, weight }) => (tag && weight ? tag : []));
}

/** The nearest of the space-separated `languages`, if any is a wanted language. */
export const matchLanguage = (value: unknown, languages: string): string | undefined =>
  toLanguageTags(value)
    .map((tag) => nearestTo(tag, languages))
    .find(Boolean);

function nearestTo(given: string, languages: string): string | undefined {
  // The script decides what a Chinese reader can read, wherever they live.
  const tag = given.replace(/^zh-hans\b.*/, 'zh-cn').replace(/^zh-hant\b.*/, 'zh-tw');
  const find = (pattern?: RegExp) => languages.split(' ').find((language) => pattern?.test(fold(language)));
  const [first] = tag.split('-');
  const region = /-(\w\w)\b/.exec(tag)?.[1];
  return (
    find(RegExp(`^${tag}$`)) ??
    find(RegExp(`^${first}-${region}$`)) ??
    find(RELATIVES.find(([tags]) => tags.test(tag))?.[1]) ??
    find(RegExp(`^${first}\\b`))
  );
}

export function readLanguage(value: unknown, languages: string): string {
  const language = matchLanguage(value, languages);
  expect(language, 'a supported language such as en-GB or de', value);
  return language;
}
