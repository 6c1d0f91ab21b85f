// Each loads its library, and gives functions from an instant to text and back, for one pattern in one zone.
const ZONE = 'America/New_York';
const PATTERN = 'yyyy-MM-dd HH:mm:ss';

export const formatters = {
  async Ours() {
    const { SimpleDateFormat } = await import('../dist/format/index.js');
    const format = new SimpleDateFormat(PATTERN, 'en-US');
    format.setTimeZone(ZONE);
    return { print: (time) => format.format(time), parse: (text) => format.parse(text).getTime() };
  },
  async 'js-joda'() {
    const { DateTimeFormatter, Instant, LocalDateTime, ZonedDateTime, ZoneId } = await import('@js-joda/core');
    await import('@js-joda/timezone');
    const [format, zone] = [DateTimeFormatter.ofPattern(PATTERN), ZoneId.of(ZONE)];
    return {
      print: (time) => ZonedDateTime.ofInstant(Instant.ofEpochMilli(time), zone).format(format),
      parse: (text) => LocalDateTime.parse(text, format).atZone(zone).toInstant().toEpochMilli(),
    };
  },
  async 'Intl.DateTimeFormat'() {
    // Swedish dates happen to have this pattern.
    const format = new Intl.DateTimeFormat('sv-SE', { timeZone: ZONE, dateStyle: 'short', timeStyle: 'medium' });
    return { print: (time) => format.format(time) };
  },
  async moment() {
    const { default: moment } = await import('moment-timezone');
    const pattern = 'YYYY-MM-DD HH:mm:ss';
    return { print: (time) => moment.tz(time, ZONE).format(pattern), parse: (text) => +moment.tz(text, pattern, ZONE) };
  },
  async luxon() {
    const { DateTime } = await import('luxon');
    const parser = DateTime.buildFormatParser(PATTERN);
    return {
      print: (time) => DateTime.fromMillis(time, { zone: ZONE }).toFormat(PATTERN),
      parse: (text) => DateTime.fromFormatParser(text, parser, { zone: ZONE }).toMillis(),
    };
  },
  async 'date-fns'() {
    const [{ format }, { parse }, { tz }] = [
      await import('date-fns/format'),
      await import('date-fns/parse'),
      await import('@date-fns/tz'),
    ];
    const options = { in: tz(ZONE) };
    return { print: (time) => format(time, PATTERN, options), parse: (text) => +parse(text, PATTERN, 0, options) };
  },
};
