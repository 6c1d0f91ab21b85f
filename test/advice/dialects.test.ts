import { expect } from '@open-wc/testing';
import { adviseOn } from '../../src/advice/advice.js';

const PLAIN = { tag: 'en-US', hasIsoWeeks: true };
const TIER = { ...PLAIN, expandsTokens: true };

const linesOf = (text: string) => text.trim().split(/\s*\n\s*/);
const pairsOf = (text: string) => linesOf(text).map((line) => line.split(/ +→ +/) as [string, string]);
const offersFor = (pattern: string, audience: object) => [
  ...new Set(adviseOn(pattern, audience).map(({ fix }) => fix)),
];

const SAME_IN_JAVA = {
  strftime: String.raw`
    %Y-%m-%d → yyyy-MM-dd
    %d/%m/%y → dd/MM/yy
    %H:%M → HH:mm
    %d → dd
    %A, %B %-d, %Y → EEEE, MMMM d, yyyy
    %a %b %e %H:%M:%S %Z %Y → EEE MMM d HH:mm:ss z yyyy
    %I:%M %p → hh:mm a
    %-I:%M%P → h:mma
    %#d.%#m. → d.M.
    %Y-%m-%dT%H:%M:%S%z → yyyy-MM-dd'T'HH:mm:ssZ
    %FT%T%:z → yyyy-MM-dd'T'HH:mm:ssXXX
    %D %R → MM/dd/yy HH:mm
    %Y%m%d_%H%M%S → yyyyMMdd_HHmmss
    %G-W%V-%u → YYYY-'W'ww-u
    Day %j of %Y → 'Day' DDD 'of' yyyy
    %b '%y → MMM ''yy
    %d de %B de %Y → dd 'de' MMMM 'de' yyyy
    %Y年%m月%d日 → yyyy年MM月dd日
    %T.%L → HH:mm:ss.SSS
    %T.%3N → HH:mm:ss.SSS
    %S.%f → ss.SSS000
    %d%% → dd%
    %1$tY-%1$tm → yyyy-MM
    %x → M/d/yy`,
  MySQL: `
    %Y-%m-%d %H:%i:%s → yyyy-MM-dd HH:mm:ss
    %W, %M %e, %Y → EEEE, MMMM d, yyyy
    %M %Y → MMMM yyyy
    %M %d → MMMM dd
    %W %d %M → EEEE dd MMMM
    %c/%e/%Y → M/d/yyyy
    %h:%i %p → hh:mm a
    %x-%v → YYYY-ww`,
  moment: `
    YYYY-MM-DD → yyyy-MM-dd
    DD/MM/YYYY HH:mm → dd/MM/yyyy HH:mm
    dddd, MMMM D, YYYY h:mm A → EEEE, MMMM d, yyyy h:mm a
    ddd, hA → EEE, ha
    ddd D [at] h A → EEE d 'at' h a
    ddd D → EEE d
    ddd DD MMM → EEE dd MMM
    YYYY-MM-DDTHH:mm:ssZ → yyyy-MM-dd'T'HH:mm:ssXXX
    YYYY-MM-DDTHH:mm:ss.SSSZZ → yyyy-MM-dd'T'HH:mm:ss.SSSZ
    YYYY-MM-DD[T]HH:mm:ss[Z] → yyyy-MM-dd'T'HH:mm:ss'Z'
    YYYYMMDDHHmmss → yyyyMMddHHmmss
    [Week] w → 'Week' w
    [W]w → 'W'w
    [Day] D → 'Day' d
    [Today is] dddd → 'Today is' EEEE
    D [de] MMMM [de] YYYY → d 'de' MMMM 'de' yyyy
    MMM D [at] h:mm a → MMM d 'at' h:mm a
    h [o'clock] A → h 'o''clock' a
    HH[h]mm → HH'h'mm
    GGGG-[W]WW-E → YYYY-'W'ww-u
    gggg [week] ww → YYYY 'week' ww
    YYYY-DDDD → yyyy-DDD
    MMM 'YY → MMM ''yy
    YYYY年M月D日 → yyyy年M月d日
    [day] DDD → 'day' D
    Ah:mm → ah:mm
    LT → h:mm a
    ll → MMM d, y`,
  '.NET': String.raw`
    dddd, MMMM d → EEEE, MMMM d
    dddd, dd MMMM yyyy → EEEE, dd MMMM yyyy
    ddd → EEE
    HH:mm:ss.fff → HH:mm:ss.SSS
    M/d/yyyy h:mm:ss tt → M/d/yyyy h:mm:ss a
    yyyy-MM-ddTHH:mm:ss.fffffffK → yyyy-MM-dd'T'HH:mm:ss.SSS0000XXX
    yyyy-MM-ddTHH:mm:sszzz → yyyy-MM-dd'T'HH:mm:ssXXX
    yyyy-MM-dd'T'HH:mm:ssK → yyyy-MM-dd'T'HH:mm:ssXXX
    ddd, dd MMM yyyy HH':'mm':'ss 'GMT' → EEE, dd MMM yyyy HH:mm:ss 'GMT'
    yyyyMMddHHmmssfff → yyyyMMddHHmmssSSS
    dd\/MM\/yyyy → dd/MM/yyyy
    HH\hmm → HH'h'mm
    d "of" MMMM → d 'of' MMMM
    {0:dd.MM.yyyy} → dd.MM.yyyy
    t → h:mm a
    yyyy gg → yyyy G`,
  Excel: String.raw`
    h:mm AM/PM → h:mm a
    hh:mm:ss am/pm → hh:mm:ss a
    m/d/yyyy h:mm → M/d/yyyy H:mm
    dd/mm/yyyy hh:mm:ss → dd/MM/yyyy HH:mm:ss
    m/d/yy h:mm AM/PM → M/d/yy h:mm a
    d-mmm-yy → d-MMM-yy
    mmm → MMM
    yyyymmdd_hhmmss → yyyyMMdd_HHmmss
    TT.MM.JJJJ → dd.MM.yyyy
    jj/mm/aaaa → dd/MM/yyyy
    dd/mm/aaaa → dd/MM/yyyy
    mmmm yyyy → MMMM yyyy
    dddd, mmmm d, yyyy → EEEE, MMMM d, yyyy
    DD/MM/YYYY HH:MM:SS → dd/MM/yyyy HH:mm:ss
    DDD DD MMM → EEE dd MMM
    [$-409]mmmm d, yyyy;@ → MMMM d, yyyy
    [$-F800]dddd\,\ mmmm\ dd\,\ yyyy → EEEE, MMMM dd, yyyy
    yyyy"年"m"月"d"日" → yyyy年M月d日
    h"h"mm → H'h'mm
    hh:mm:ss.000 → HH:mm:ss.SSS
    yyyy-mm-ddThh:mm:ss → yyyy-MM-dd'T'HH:mm:ss`,
  SQL: `
    YYYY-MM-DD HH24:MI:SS → yyyy-MM-dd HH:mm:ss
    yyyy-mm-dd hh24:mi:ss → yyyy-MM-dd HH:mm:ss
    DD-MON-YYYY → dd-MMM-yyyy
    DD-MON-YY HH24:MI → dd-MMM-yy HH:mm
    DD-MON-RR → dd-MMM-yy
    Mon DD, YYYY → MMM dd, yyyy
    Month YYYY → MMMM yyyy
    Day, DD Month YYYY → EEEE, dd MMMM yyyy
    Dy DD → EEE dd
    FMDay, FMDD FMMonth → EEEE, d MMMM
    fmMonth DD, YYYY → MMMM d, yyyy
    HH12:MI AM → hh:mm a
    HH:MI:SS P.M. → hh:mm:ss a
    HH24 → HH
    YYYY-MM-DD HH24:MM:SS → yyyy-MM-dd HH:mm:ss
    HH24:MI:SS.MS → HH:mm:ss.SSS
    YYYY-MM-DD"T"HH24:MI:SS.FF3TZH:TZM → yyyy-MM-dd'T'HH:mm:ss.SSSXXX
    YYYYMMDDHH24MISS → yyyyMMddHHmmss
    IYYY-"W"IW → YYYY-'W'ww`,
  'java.time': `
    uuuu-MM-dd → yyyy-MM-dd
    dd.MM.uu → dd.MM.yy
    d MMM uuuu → d MMM yyyy
    HH:mm:ssxxx → HH:mm:ssXXX
    uuuu-MM-dd'T'HH:mm:ss.SSSxxx → yyyy-MM-dd'T'HH:mm:ss.SSSXXX
    HH:mm x → HH:mm X
    HH:mm:ss[XXX] → HH:mm:ssXXX
    HH:mm xx → HH:mm Z
    HH:mm[:ss] → HH:mm:ss
    uuuu-MM-dd['T'HH:mm] → yyyy-MM-dd'T'HH:mm
    HH:mm:ss.SSSSSS → HH:mm:ss.SSS000
    eee d LLL → EEE d LLL
    cccc → EEEE`,
  PHP: `
    Y-m-d H:i:s → yyyy-MM-dd HH:mm:ss
    d/m/Y → dd/MM/yyyy
    l, F j, Y g:i A → EEEE, MMMM d, yyyy h:mm a`,
  'a mixture': `
    HH:mm:SS → HH:mm:ss
    yyyy-MM-dd HH:MM:SS → yyyy-MM-dd HH:mm:ss
    dd/MM/YYYY → dd/MM/yyyy
    EEE, DD MMM YYYY → EEE, dd MMM yyyy
    EEE h:mm AM/PM → EEE h:mm a
    YYYY-MM-DD'T'HH:mm:ss → yyyy-MM-dd'T'HH:mm:ss
    YYYY-MM-DD HH:mm:ss.fff → yyyy-MM-dd HH:mm:ss.SSS
    yyyy-MM-ddTHH:mm:ssZ → yyyy-MM-dd'T'HH:mm:ssZ
    yyyy-MM-dd'T'HH:mm:ss.sssXXX → yyyy-MM-dd'T'HH:mm:ss.SSSXXX
    dddd, D de MMMM de YYYY → EEEE, d 'de' MMMM 'de' yyyy
    DD MMM YYYY at h:mm A → dd MMM yyyy 'at' h:mm a
    YYYY-WW → YYYY-ww
    'YYYY-MM-DD' → yyyy-MM-dd
    "Week" ww → 'Week' ww
    EEE [Week] w → EEE 'Week' w
    KW w → 'KW' w
    FYyy → 'FY'yy
    W/yyyy → w/yyyy
    Day D → 'Day' D`,
};

describe('a pattern from another dialect', () => {
  for (const [dialect, pairs] of Object.entries(SAME_IN_JAVA)) {
    for (const [pattern, java] of pairsOf(pairs)) {
      it(`is ${java} for ${pattern} of ${dialect}`, () => {
        expect(offersFor(pattern, PLAIN)).to.eql([java]);
        expect(adviseOn(java, PLAIN)).to.eql([]);
      });
    }
  }

  for (const [pattern, java] of pairsOf(`
    MMMM Do, YYYY → MMMM d'{ordinal}', yyyy
    MMMM Do YYYY at h:mm a → MMMM d'{ordinal}' yyyy 'at' h:mm a
    do MMMM yyyy → d'{ordinal}' MMMM yyyy
    [Q]Q YYYY → 'Q{quarter}' yyyy
    QQQ uuuu → 'Q{quarter}' yyyy
    YYYY-"Q"Q → yyyy-'Q{quarter}'
    dd DD.MM.YYYY → '{weekdayShort}' dd.MM.yyyy
    dd, D MMM → '{weekdayShort}', d MMM
    mmmmm yy → '{monthLetter}' yy
    %M %D, %Y → MMMM d'{ordinal}', yyyy
    FMDDth Mon → d'{ordinal}' MMM`)) {
    it(`is ${java} for ${pattern}, but only where tokens are expanded`, () => {
      expect(offersFor(pattern, TIER)).to.eql([java]);
      expect(adviseOn(pattern, PLAIN).map(({ message, fix }) => [message, fix])).to.eql([['noEquivalent', undefined]]);
    });
  }

  for (const [pattern, code] of pairsOf(`
    %s → %s
    %Y week %U → %U
    %Y-%W → %W
    %w %d → %w
    %C → %C
    %Y-%m-%d %K → %K
    x → x
    HH:mm:ss.ff → ff
    HH:mm:ss.FFF → FFF
    h:mm t → t
    [h]:mm:ss → [h]
    [mm]:ss → [mm]
    mm:ss.0 → 0
    h:mm A/P → A/P
    DD-RM-YYYY → RM
    HH24:MI TZR → TZR
    uuuu-MM-dd HH:mm VV → VV
    HH:mm O → O
    h:mm B → B
    QQQQ yyyy → QQQQ`)) {
    it(`says that Java has no ${code}, and offers nothing for ${pattern}`, () => {
      const advice = adviseOn(pattern, TIER);
      expect(advice.map(({ message, values, fix }) => [message, values.code, fix])).to.eql([
        ['noEquivalent', code, undefined],
      ]);
      expect(pattern.slice(advice[0]!.start, advice[0]!.end)).to.equal(code);
    });
  }

  it('names the dialect, and is an error only where Java refuses the pattern', () => {
    const told = (pattern: string) => adviseOn(pattern).map(({ isError, values }) => [isError, values.dialect]);
    expect(['%Y-%m-%d', '%H:%i', 'YYYY-MM-DD', 'DD-MON-YY', 'm/d/yy h:mm'].flatMap(told)).to.eql([
      [false, 'strftime'],
      [true, 'MySQL'],
      [false, 'Moment / Day.js'],
      [true, 'SQL'],
      [false, 'Excel'],
    ]);
  });

  it('says so where its ISO weeks may not be the opener’s', () => {
    expect(adviseOn('%G-W%V', { hasIsoWeeks: false })[0]!.message).to.equal('otherDialectWeeks');
    expect(adviseOn('%G-W%V', { hasIsoWeeks: true })[0]!.message).to.equal('otherDialect');
  });

  it('never has a code turned into fixed text', () => {
    for (const pattern of ['EEE QQQ fff', 'DD-MON-YYYY at HH24:MI', 'EEE Do MMM', 'yyyy jjj']) {
      expect(offersFor(pattern, TIER), pattern).to.eql([undefined]);
    }
  });
});

describe('valid, sensible Java', () => {
  const patterns = linesOf(String.raw`
    yyyy.MM.dd G 'at' HH:mm:ss z ¦ EEE, MMM d, ''yy ¦ h:mm a ¦ hh 'o''clock' a, zzzz ¦ K:mm a, z ¦ yyMMddHHmmssZ
    yyyyy.MMMMM.dd GGG hh:mm aaa ¦ EEE, d MMM yyyy HH:mm:ss Z ¦ yyyy-MM-dd'T'HH:mm:ss.SSSXXX ¦ YYYY-'W'ww-u
    EEE MMM dd HH:mm:ss zzz yyyy ¦ dd/MMM/yyyy:HH:mm:ss Z ¦ yyyyMMdd'T'HHmmss'Z' ¦ yyyyMMddHHmmssSSS ¦ HH:mm:ss,SSS
    [yyyy-MM-dd HH:mm:ss] ¦ [HH:mm] ¦ d MMM [EEE] ¦ yyyy-MM-dd[EEE] ¦ HH:mm [z] ¦ d MMM [w] ¦ [EEE] d ¦ [d MMM]HH:mm ¦ MM/dd hh:mm aa ¦ '['HH:mm']'
    y ¦ yy ¦ M ¦ L ¦ LL ¦ LLL ¦ LLLL ¦ d ¦ dd ¦ D ¦ DDD ¦ E ¦ EE ¦ EEEEE ¦ u ¦ w ¦ W ¦ F ¦ a ¦ k ¦ m ¦ s ¦ S ¦ SSS ¦ X ¦ Z ¦ G
    LLLL yyyy ¦ yMd ¦ Hms ¦ Hmm ¦ ha ¦ h:mma ¦ kk:mm ¦ mm:ss.SSS ¦ ss.SSS ¦ HH:00 ¦ HH:mm:ss.000 ¦ yyyy-MM-01 ¦ yyyyDDD
    'Week' W 'of' MMMM ¦ MMM 'W'W ¦ 'W'W ¦ F EEEE 'of' MMMM ¦ 'Day' D 'of' yyyy ¦ u EEE ¦ 'day' u, d MMM ¦ w/u ¦ ww/YY
    'Week' w, yyyy ¦ YYYY'W'wwu ¦ 'KW' ww YYYY ¦ d 'de' MMMM 'de' y ¦ HH'h'mm ¦ H 'h' mm 'min' ss 's' ¦ m'm' s's'
    y年M月d日(E) ah:mm ¦ Gy年M月d日 ¦ yyyy년 M월 d일 a h:mm ¦ d MMMM y г. ¦ yyyy\MM\dd ¦ yyyy_MM_dd-HH.mm.ss ¦ yyyy:MM:dd
    '100%' d ¦ d '%d' ¦ D% ¦ 'YYYY' yyyy ¦ 'dddd' d ¦ '[Week]' w ¦ '"'d MMM'"' ¦ "yyyy-MM-dd" ¦ mm''ss" ¦ HH:mm a
    HH:mm (h:mm a) ¦ EEE d MMM (yyyy-MM-dd) ¦ HH:mm z (Z) ¦ HH:mm XXX zzzz ¦ HH:mm ZZZZZ ¦ yyyy (yy) ¦ MM MMMM ¦ d/M, D
    d.M.'–{end}'d.M. ¦ 'FY{fiscalStartYear:2}/{fiscalYear:2}' ¦ '{Early|Late|Night}' ¦ d'{ordinal}' MMM ¦ {早|遅} ¦ '{range}'
    HH:mm'–{end}'HH:mm ¦ MMM d' – {end}'MMM d, y ¦ h'–{end}'h a ¦ '{weekdayShort}' d ¦ EEE '{weekdayLetter}'`).flatMap(
    (line) => line.split(' ¦ '),
  );

  it('gets no warning', () => {
    for (const audience of [PLAIN, TIER]) {
      expect(patterns.filter((pattern) => adviseOn(pattern, audience).length)).to.eql([]);
    }
  });
});
