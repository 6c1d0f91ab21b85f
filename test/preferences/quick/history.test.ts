import { expect } from '@open-wc/testing';
import { History } from '../../../src/preferences/quick/history.js';

const state = (a, b, settings = {}) => ({
  timelineFormats: [
    { id: 'a', ...a },
    { id: 'b', ...b },
  ],
  settings,
});

describe("the menu's history", () => {
  it('takes back one change after the other, and ignores one that changed nothing', () => {
    const history = new History();
    const states = [state(), state({ x: 1 }), state({ x: 1 }, {}, { hourCycle: 'h23' })];
    history.record('first', states[0], states[1]);
    history.record('second', states[1], states[2]);
    history.record('idle', states[2], states[2]);
    expect(history.lastName(states[2])).to.equal('second');
    expect(history.undo(states[2])).to.eql(states[1]);
    expect(history.undo(states[1])).to.eql(states[0]);
    expect(history.lastName(states[0])).to.equal(undefined);
  });

  it('leaves what was changed elsewhere since', () => {
    const history = new History();
    history.record('both', state(), state({ x: 1 }, { x: 1 }));
    const present = state({ x: 1 }, { x: 2 }, { firstDayOfWeek: 1 });
    expect(history.undo(present)).to.eql(state({}, { x: 2 }, { firstDayOfWeek: 1 }));
  });

  it('has nothing to undo once all is reset', () => {
    const history = new History();
    history.record('row', state(), state({ x: 1 }, {}, { hourCycle: 'h23' }));
    expect(history.lastName(state())).to.equal(undefined);
  });
});
