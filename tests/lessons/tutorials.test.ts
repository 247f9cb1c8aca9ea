/** What every lesson must satisfy. A new folder in `tutorials/` is tested without a change here. */
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { withCommentsIn } from '../../web/app/lessons/format/comments.ts';
import { allPassages } from '../../web/app/lessons/format/page.ts';
import { dialectOfFile } from '../../web/bridge/machines/front-ends.ts';
import { loadFrontEnd } from '../../web/bridge/machines/load-front-end.ts';
import { causeOfFailure } from '../../web/experiments/diagnosis/lesson-cause.ts';
import { checkAttempt } from '../../web/experiments/exercise/check.ts';
import { partsMarked } from '../../web/experiments/exercise/parts.ts';
import { LANGUAGES } from '../../web/i18n/language.ts';
import { course } from '../support/course.ts';

const JAPANESE = /[\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Han}]/u;
/** The first line of a wrong answer says how it must fail, so that a slip in it proves nothing. */
const FAILS_WITH = /^(?:;|\/\/) fails: (\w+)/;
const CAUSED_BY = /^.* Cause: (\w+)/;

async function verdictOn(lesson, written, changes = {}) {
  const attempt = course.attempt(lesson, course.program(written, 'en'));
  const changed = { ...attempt, ...changes };
  return checkAttempt(await loadFrontEnd(changed), changed);
}

async function built(dialect, written, language) {
  return (await loadFrontEnd(dialect)).build(course.program(written, language));
}

function commentsIn({ lineComment }, source) {
  const lines = source.split('\n').filter((line) => line.includes(lineComment));
  return lines.map((line) => line.slice(line.indexOf(lineComment)));
}

const ofKind = (page, kind) => allPassages(page).filter((passage) => passage.kind === kind);

const leaves = (tokens) => tokens.flatMap((token) => token.children ?? token);

function tokensOf(page) {
  const choices = ofKind(page, 'predict').flatMap(({ choices }) => choices.flat());
  return leaves([...ofKind(page, 'text').flatMap(({ tokens }) => tokens), ...choices]);
}

/** All that a translation must keep. */
async function outline(page, language) {
  const snippets = ofKind(page, 'snippet').map(async (snippet) => ({
    runnable: snippet.runnable,
    image: (await built(snippet, snippet.source, language)).image,
  }));
  return {
    passages: allPassages(page).map(({ kind }) => kind),
    hints: page.hints.length,
    answers: ofKind(page, 'predict').map(({ choices, answer }) => [choices.length, answer]),
    figures: ofKind(page, 'figure').map(({ name }) => name),
    snippets: await Promise.all(snippets),
    structure: tokensOf(page)
      .map(({ type }) => type)
      .filter((type) => /^(paragraph|heading|list_item|tr|link)_open$/.test(type))
      .sort(),
  };
}

test('every folder is a well-formed lesson', () => {
  assert.equal(course.broken, []);
  assert.ok(course.lessons.length > 0);
});

for (const lesson of course.lessons) {
  const { id, files, pages, exercise } = lesson;

  test(`${id}: the solution passes, without a warning`, async () => {
    assert.equal((await built(lesson.dialect, lesson.solution, 'ja')).diagnostics, []);
    assert.equal((await verdictOn(lesson, lesson.solution)).failure?.miss, undefined);
  });

  test(`${id}: the starter builds, marks the solution's parts, and fails`, async () => {
    assert.ok((await built(lesson.dialect, lesson.starter, 'ja')).ok);
    assert.equal(partsMarked(lesson.starter), partsMarked(lesson.solution));
    const { failure } = await verdictOn(lesson, lesson.starter);
    assert.ok(failure, 'it passes');
    assert.not.match(failure.miss.kind, /^(noLabel|noRoom|noVariable)$/);
  });

  test(`${id}: each wrong answer fails for the reason that it states`, async () => {
    const wrong = Object.entries(files).filter(([name]) => name.startsWith('wrong'));
    assert.ok(wrong.length > 0, 'the folder has no file named wrong…');
    for (const [name, written] of wrong) {
      const stated = FAILS_WITH.exec(written)?.[1];
      assert.ok(stated, `${name} must start with a comment such as "fails: register"`);
      const { failure } = await verdictOn(lesson, written);
      assert.is(failure?.reuse ? 'reuse' : failure?.miss.kind, stated, name);
      const cause = CAUSED_BY.exec(written)?.[1];
      if (!cause) continue;
      const attempt = course.attempt(lesson, course.program(written, 'en'));
      assert.is(causeOfFailure(await loadFrontEnd(attempt), attempt, failure)?.code, cause, name);
    }
  });

  test(`${id}: every snippet builds, and predictions come true`, async () => {
    for (const language of LANGUAGES) {
      for (const { source, ...dialect } of ofKind(pages[language], 'snippet')) {
        const { diagnostics } = await built(dialect, source, language);
        const errors = diagnostics.filter(({ severity }) => severity === 'error');
        assert.equal(errors, [], `${language}.md:\n${source}`);
      }
    }
    const predictions = ofKind(pages.en, 'predict');
    assert.ok(predictions.length > 0, 'there is nothing to predict');
    for (const [index, claim] of (exercise.predictions ?? []).entries()) {
      if (!claim) continue;
      const { machine, language, source } = predictions[index].question.find(
        ({ source }) => source,
      );
      const { failure } = await verdictOn(lesson, source, {
        machine,
        language,
        cases: [claim],
        worlds: [],
      });
      assert.equal(failure?.miss, undefined);
    }
  });

  test(`${id}: both languages are complete and say the same`, async () => {
    for (const language of LANGUAGES) assert.ok(files[`${language}.md`], `no ${language}.md`);
    assert.ok(pages.en.hints.length > 0, 'there is no hint');
    assert.equal(await outline(pages.ja, 'ja'), await outline(pages.en, 'en'));
    assert.not.match(files['en.md'], JAPANESE);
    assert.match(pages.ja.title + pages.ja.summary, JAPANESE);
    for (const { type, content } of tokensOf(pages.ja)) {
      if (type === 'text') assert.not.match(content, /\b[a-z]+ [a-z]+ [a-z]+\b/, content);
    }
    for (const [name, written] of Object.entries(files)) {
      if (name.startsWith('wrong') || !dialectOfFile(name)) continue;
      const frontEnd = await loadFrontEnd(dialectOfFile(name));
      for (const language of LANGUAGES) {
        const source = withCommentsIn(language, written);
        for (const comment of commentsIn(frontEnd, source)) {
          if (/^\W*\[.*\]$|^\P{L}*$/u.test(comment)) continue;
          assert.is(JAPANESE.test(comment), language === 'ja', `${name}: ${comment}`);
        }
      }
    }
  });

  test(`${id}: no Markdown shows as text, and links stay in the site`, () => {
    for (const token of Object.values(pages).flatMap(tokensOf)) {
      if (token.type === 'text') assert.not.match(token.content, /\*\*|`/, token.content);
      const href = token.attrGet('href');
      if (!href) continue;
      assert.match(href, /^#\//);
      const target = /^#\/lessons\/(.+)/.exec(href)?.[1];
      if (target) assert.ok(course.lesson(target), href);
    }
  });
}

test.run();
