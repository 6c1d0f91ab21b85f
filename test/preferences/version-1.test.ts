import { expect } from '@open-wc/testing';
import fixture from '../fixtures/preferences/version-1.json';
import { idsOf, rowOf, serviceOn, syncStorage } from './support.js';

// Users' files depend on all of this: add to it, but never change the fixture or what is expected of it.
const text = JSON.stringify(fixture);

// The predefined patterns are CLDR's for American English, and ISO 8601's.
const DATES = [
  ['1k3f9z-8a2mq', 'Fällig am, 締切', " dd.MM.yyyy 'um' HH:mm "],
  ['short-date', 'Short date', 'M/d/yy'],
  ['medium-date', 'For reports', 'MMM d, y'],
  ['long-date', 'Long date', 'MMMM d, y'],
  ['full-date', 'Full date', 'EEEE, MMMM d, y'],
  ['weekday-date', 'Weekday and date', 'EEE, MMM d'],
  ['day-month', 'Day and month', 'MMM d'],
  ['month-year', 'Month and year', 'MMMM y'],
  ['year', 'Year', 'y'],
  ['week', 'Week number', "'W'w"],
  ['year-week', 'Year and week', "YYYY-'W'ww"],
  ['date-time', 'Date and time', 'M/d/yy, h:mm a'],
  ['time', 'Time', 'h:mm a'],
  ['iso-date-time', 'ISO 8601 date and time', "yyyy-MM-dd'T'HH:mm:ssXXX"],
  ['iso-date', 'ISO 8601 date', 'yyyy-MM-dd'],
  ['q77d1-0b5xw', 'Not finished', "yyyy 'week"],
];

const TIERS = {
  centuries: '1000 years, 100 years',
  decades: '100 years, 10 years',
  'five-years': '50 years, 5 years',
  years: '10 years, 1 years',
  quarters: '1 years, 3 months',
  'month-letters': '1 years, 1 months',
  months: '1 years, 1 months',
  'month-names': '3 months, 1 months',
  weeks: '1 months, 1 weeks',
  'w41c7-5hh0e': '1 fiscal-years, 2 weeks',
  'week-dates': '1 months, 1 weeks',
  'day-letters': '1 weeks, 1 days',
  days: '1 months, 1 days',
  'day-names': '1 weeks, 1 days',
  'six-hours': '1 days, 6 hours',
  'three-hours': '1 days, 3 hours',
  hours: '1 days, 1 hours',
  'quarter-hours': '1 hours, 15 minutes',
  'five-minutes': '1 hours, 5 minutes',
  minutes: '1 hours, 1 minutes',
  'fifteen-seconds': '1 minutes, 15 seconds',
  'five-seconds': '1 minutes, 5 seconds',
  seconds: '1 minutes, 1 seconds',
};

describe('a version 1 file', () => {
  for (const way of ['stored', 'imported']) {
    it(`opens whole when ${way}`, async () => {
      const service = serviceOn(syncStorage(way === 'stored' ? text : undefined));
      if (way === 'imported') await service.import(text);
      const { dateFormats, timelineFormats } = service;
      expect(service.store.problem).to.equal(undefined);
      expect(dateFormats.map(({ id, description, pattern }) => [id, description, pattern])).to.deep.equal(DATES);
      expect(
        timelineFormats.map(({ id, top, bottom }) => [
          id,
          `${top.interval} ${top.unit}, ${bottom.interval} ${bottom.unit}`,
        ]),
      ).to.deep.equal(Object.entries(TIERS));
      expect(idsOf(timelineFormats.filter((row) => !row.enabled))).to.deep.equal(['centuries']);
      expect(idsOf(timelineFormats.filter((row) => !row.divider))).to.deep.equal(['weeks']);
      expect(rowOf(timelineFormats, 'weeks').bottom).to.include({ pattern: "'W'w", align: 'right', tickLines: true });
      expect(timelineFormats[9]).to.deep.equal(fixture.timelineFormats[9]);
      expect(JSON.parse(service.export())).to.deep.equal(fixture);
    });
  }
});
