/** What a learner does in a lesson, for browser tests. */
import { button, editor } from './bench-page.ts';

export async function openLesson(page, id) {
  await page.evaluate((hash) => (location.hash = hash), `#/lessons/${id}`);
  await page
    .locator(`.lesson[data-lesson="${id}"] :is(.registers, .workbench-variables)`)
    .first()
    .waitFor();
}

/** The editor draws only the lines in view, so this copies them all. */
export async function lessonSource(page) {
  await editor(page).press('ControlOrMeta+a');
  return editor(page).evaluate((element) => {
    const clipboardData = new DataTransfer();
    element.dispatchEvent(new ClipboardEvent('copy', { clipboardData, bubbles: true }));
    return clipboardData.getData('text/plain');
  });
}

export async function pasteProgram(page, source) {
  await editor(page).press('ControlOrMeta+a');
  await editor(page).evaluate((element, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, source);
}

/** Gives the text of the result. */
export async function checkProgram(page, label = 'Check my program') {
  const earlier = await page.$('.lesson-verdict');
  await button(page, label).click();
  await earlier?.waitForElementState('hidden');
  await page.locator('.lesson-verdict').waitFor();
  return page.locator('.lesson-result').innerText();
}
