import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { text as textOf } from 'node:stream/consumers';
import { describe, it } from 'node:test';
import Ajv from 'ajv';
import { PreferencesService } from 'gantt-timeline-elements';
import { launchBrowser } from '../../scripts/browser.mjs';
import { serve } from '../../scripts/serve.mjs';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const blocksOf = (language) =>
  [...read('../../docs/preferences.md').matchAll(new RegExp(`\`\`\`${language}\n(.*?)\`\`\``, 'gs'))].map(
    ([, code]) => code,
  );

describe('the documented storage on fetch', async () => {
  const code = blocksOf('js').find((block) => block.includes('fetch('));
  const { fetchStorage } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  const add = (service, description) =>
    service.update({ dateFormats: [...service.dateFormats, { description, pattern: 'mine' }] });
  const ownIn = ({ dateFormats }) =>
    dateFormats.flatMap((row) => (row.pattern === 'mine' ? row.description : [])).sort();

  /** Holds each PUT until `state.together` have arrived, so that they truly race. */
  async function startServer(test) {
    const state = { text: undefined, revision: 0, refused: 0, together: 1, failing: undefined, tagOf: (tag) => tag };
    const held = [];
    const server = createServer(async (request, response) => {
      const body = await textOf(request);
      response.setHeader('Access-Control-Allow-Origin', '*');
      if (state.exposesTag) response.setHeader('Access-Control-Expose-Headers', 'ETag');
      if (request.method === 'OPTIONS')
        return response
          .writeHead(204, { 'Access-Control-Allow-Methods': 'PUT', 'Access-Control-Allow-Headers': '*' })
          .end();
      if (request.method === state.failing) return response.writeHead(503).end('Down');
      if (request.method === 'GET')
        return response
          .writeHead(state.text ? 200 : 404, { ETag: state.tagOf(`"${state.revision}"`) })
          .end(state.text ?? 'None');
      held.push(() => {
        const { 'if-match': match, 'if-none-match': noneMatch } = request.headers;
        const isStale = (match && match !== `"${state.revision}"`) || (noneMatch && state.text);
        if (isStale) state.refused++;
        else [state.text, state.revision] = [body, state.revision + 1];
        if (state.losesAnswer) state.failing = 'GET';
        response.writeHead(state.losesAnswer ? 504 : isStale ? 412 : 204).end();
      });
      if (held.length < state.together) return;
      state.together = 1;
      for (const finish of held.splice(0)) finish();
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    test.after(() => server.close().closeAllConnections());
    const url = `http://127.0.0.1:${server.address().port}/formats`;
    return { state, url, connect: () => new PreferencesService({ storage: fetchStorage(url) }) };
  }

  it('keeps the rows of clients that save at once, into an empty store and a used one', async (test) => {
    const { state, connect } = await startServer(test);
    const clients = [connect(), connect(), connect()];
    for (const round of ['a', 'b']) {
      Object.assign(state, { together: 3, refused: 0 });
      await Promise.all(clients.map((client, index) => add(client, round + index)));
      assert.ok(state.refused >= 2);
    }
    const later = connect();
    await later.ready;
    assert.deepEqual(ownIn(later), ['a0', 'a1', 'a2', 'b0', 'b1', 'b2']);
  });

  it('goes on saving behind a proxy that weakens the ETag, and still refuses to overwrite', async (test) => {
    const { state, connect } = await startServer(test);
    state.tagOf = (tag) => `W/${tag}`;
    const clients = [connect(), connect()];
    await add(clients[0], 'a');
    state.together = 2;
    await Promise.all(clients.map((client, index) => add(client, `b${index}`)));
    assert.deepEqual([ownIn(JSON.parse(state.text)), state.refused], [['a', 'b0', 'b1'], 1]);
  });

  it('names the cause behind a proxy that rewrites the ETag', async (test) => {
    const { state, connect } = await startServer(test);
    state.tagOf = (tag) => tag.replace(/"$/, '-gzip"');
    const service = connect();
    await add(service, 'a');
    await assert.rejects(add(service, 'b'), /412.*"1-gzip".*proxy/);
  });

  it('lets the later save win when an earlier one landed without an answer', async (test) => {
    const { state, connect } = await startServer(test);
    const service = connect();
    const setPattern = (pattern) => service.update({ dateFormats: [{ id: 'a', description: '', pattern }] });
    await setPattern('yyyy');
    state.losesAnswer = true;
    await assert.rejects(setPattern('MM'), /not saved/);
    assert.equal(JSON.parse(state.text).dateFormats[0].pattern, 'MM');
    Object.assign(state, { losesAnswer: false, failing: undefined });
    await setPattern('yyyy');
    assert.deepEqual([JSON.parse(state.text).dateFormats[0].pattern, service.dateFormats[0].pattern], ['yyyy', 'yyyy']);
  });

  it('works across origins where the ETag is exposed, and names the header where it is not', async (test) => {
    const { state, url } = await startServer(test);
    const site = await serve('dist');
    test.after(() => site.close());
    const browser = await launchBrowser();
    test.after(() => browser.close());
    const page = await browser.newPage();
    await page.goto(`${site.url}index.js`);
    await page.evaluate(`(async () => {
      const { PreferencesService } = await import('/preferences/service.js');
      ${code.replace('export ', '')}
      window.service = new PreferencesService({ storage: fetchStorage('${url}') });
    })()`);
    const addThere = (description) => page.evaluate(`(${add})(service, '${description}')`);
    await addThere('a');
    await assert.rejects(addThere('b'), /not saved.*Access-Control-Expose-Headers/);
    state.exposesTag = true;
    await addThere('c');
    assert.deepEqual(ownIn(JSON.parse(state.text)), ['a', 'b', 'c']);
  });

  for (const method of ['GET', 'PUT']) {
    it(`loses nothing while ${method} fails`, async (test) => {
      const { state, connect } = await startServer(test);
      await add(connect(), 'before');
      state.failing = method;
      const service = connect();
      await assert.rejects(add(service, 'during'), /not saved.*HTTP 503/);
      assert.equal(state.revision, 1);
      state.failing = undefined;
      await service.update({});
      assert.deepEqual(ownIn(JSON.parse(state.text)), ['before', 'during']);
    });
  }
});

describe('the published schema', () => {
  const schema = createRequire(import.meta.url)('gantt-timeline-elements/preferences.schema.json');
  const validate = new Ajv({ strictTypes: true }).compile(schema);
  const fixture = read('../fixtures/preferences/version-1.json');
  const secondFixture = read('../fixtures/preferences/version-2.json');

  it('accepts the fixtures, the documented example, and what a service exports of them', async () => {
    const service = new PreferencesService();
    for (const text of [service.export(), fixture, secondFixture, ...blocksOf('json')]) {
      await service.import(text);
      for (const each of [text, service.export()])
        assert.ok(validate(JSON.parse(each)), JSON.stringify(validate.errors));
    }
  });

  it('keeps the new units out of version 1', () => {
    assert.equal(validate({ ...JSON.parse(secondFixture), version: 1 }), false);
  });

  it('lists exactly the predefined ids', () => {
    const { dateFormats, timelineFormats } = new PreferencesService();
    assert.deepEqual(
      schema.definitions.predefinedDateFormat.enum,
      dateFormats.map(({ id }) => id),
    );
    assert.deepEqual(
      schema.definitions.predefinedTimelineFormat.enum,
      timelineFormats.map(({ id }) => id),
    );
  });

  it('agrees with an import on every field that is left out or given another value', async () => {
    const pathsIn = (value) =>
      typeof value === 'object'
        ? Object.entries(value).flatMap(([key, item]) => [[key], ...pathsIn(item).map((path) => [key, ...path])])
        : [];
    const { dateFormats, timelineFormats } = JSON.parse(fixture);
    const sample = {
      version: 1,
      dateFormats: dateFormats.slice(0, 3),
      timelineFormats: [
        ...timelineFormats.slice(8, 10),
        { id: 'hours', bottom: { from: '06:00', hidden: true, periods: 'sprints' } },
      ],
      removed: [],
      settings: { firstDayOfWeek: 1, minimalDaysInFirstWeek: 4, hourCycle: 'h23', hideNonWorkingTime: true },
    };
    const values = [undefined, 0, -1, 0.3, 2, 3, 8, true, 'days', 'left', 'x'.repeat(1001), [], {}];
    const verdicts = new Set();
    for (const path of pathsIn(sample)) {
      // An import also takes a number as an id.
      for (const value of values.filter((value) => path.at(-1) !== 'id' || typeof value !== 'number')) {
        // The schema also describes stored text, in which a `from` may be any text.
        if (path.at(-1) === 'from' && ['days', 'left'].includes(value)) continue;
        const data = structuredClone(sample);
        path.slice(0, -1).reduce((parent, key) => parent[key], data)[path.at(-1)] = value;
        const text = JSON.stringify(data);
        const isImported = await new PreferencesService().import(text).then(
          () => true,
          () => false,
        );
        assert.equal(validate(JSON.parse(text)), isImported, `${path.join('.')} = ${JSON.stringify(value)}`);
        verdicts.add(isImported);
      }
    }
    assert.equal(verdicts.size, 2);
  });
});
