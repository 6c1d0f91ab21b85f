import { expect } from '@open-wc/testing';
import * as format from '../../src/format/index.js';
import { missesOf, questionsFor, rowsOf } from '../fixtures/java/questions.js';

describe("Java's answers", () => {
  let answers: string;
  before(async () => {
    answers = await (await fetch(new URL('../fixtures/java/answers.jsonl', import.meta.url))).text();
  });

  for (const [group, ask] of Object.entries(questionsFor(format))) {
    it(`agree for ${group}`, () => {
      expect(rowsOf(answers, group)).not.to.be.empty;
      expect(missesOf(rowsOf(answers, group), ask).join('\n')).to.equal('');
    });
  }
});
