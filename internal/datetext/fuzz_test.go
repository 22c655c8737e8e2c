package datetext

import (
	"errors"
	"strings"
	"testing"
	"time"

	"github.com/periodgen/periodgen/calendar"
	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/words"
)

var seeds = []string{
	"2026-03-05T14:30:15.25+05:30", "Thu, 05 Mar 2026 14:30:15 EST", "Thu Mar  5 14:30:15 PDT 2026", "03/05/2026 2:30 PM",
	"5-Mar-2026", "2026/3/5 14:30 -0700 (MST)", "-09-W10-4", "---05T-30:15,5", "1998-0820", "2010:01:15 12:30:00",
	"the 15th of last month at noon", "last Friday in May 96", "Sunday week 22", "epoch -5 UTC", "Mar0509", "09 5/Mar",
	"Friday in 2 weeks at 5,5pm Asia/Tokyo", "-12 yr 6 mon ago", "1.5 business days", "+4::-3", "0:0:1:0:0:0:0 at 12:00",
	"mardi 1er déc. à 17h30", "5. maaliskuuta klo 17.30", "5 марта 2026 г. в 17ч30м20с5", "2026–03–05\u00a017:30",
	"2026-11-01T01:30-04:00[America/New_York]", "9999-12-31 24:00", "0001-01-01 00:00 +14",
	"2027年3月1日(月) 午後5時30分 JST", "01-MAR-27 09.45.10.000000 AM", "2027-03-01T09:45Z[UTC]", "@-1.25", "12:00 CET-1CEST",
	"2 weeks from Friday at 9am", "end of July + 5m0s", "next business day", "in P1DT-2,5H", "- business 30m", "friday week 0",
}

func fuzzOptions(t *testing.T, flags uint16) *Options {
	_, loc := findIANA("America/New_York")
	if loc == nil {
		t.Fatal("no zone data")
	}
	languages := []*words.Handle{nil, nil, nil, words.French(), words.Finnish(), words.Russian(), words.Dutch(), words.Turkish()}
	return &Options{
		Language: languages[flags&7].Table(), Location: loc, Now: time.Date(2026, 3, 5, 14, 30, 0, 0, loc), SlidingYears: true,
		DayFirst: flags&8 != 0, Dialect5: flags&16 != 0, Strict: flags&32 != 0, MonthEnd: flags&64 != 0,
		PeriodTimeSeparator: flags&128 != 0, DefaultNow: flags&256 != 0, IgnoreZone: flags&512 != 0,
		Future: flags&1024 != 0,
	}
}

func checkError(t *testing.T, text string, err error) {
	t.Helper()
	if err == nil {
		return
	}
	e, ok := errors.AsType[*Error](err)
	if !ok || e.Cause == "" || e.Offset < 0 || e.Length < 0 || e.Offset+e.Length > len(e.Text) || !strings.HasPrefix(text, e.Text) {
		t.Fatalf("%q: malformed error %#v", text, err)
	}
}

// checkParse also reports whether the short cut took the text.
func checkParse(t *testing.T, text string, o *Options) bool {
	t.Helper()
	got, fields, err := Parse(text, o)
	checkError(t, text, err)
	want, wantFields, wantErr := o.parseAny(text)
	if (err == nil) != (wantErr == nil) || got.String() != want.String() || got.Location().String() != want.Location().String() || fields != wantFields {
		t.Fatalf("%q: the short cut gives %v, %b, %v; the full parser %v, %b, %v", text, got, fields, err, want, wantFields, wantErr)
	}
	if err == nil && !civil.WallOf(got).Valid() {
		t.Fatalf("%q gives %v, which is out of range", text, got)
	}
	return o.readStamp(text, new(Parsed))
}

func FuzzParse(f *testing.F) {
	for i, seed := range seeds {
		f.Add(seed, uint16(0))
		f.Add(seed, uint16(i))
	}
	f.Fuzz(func(t *testing.T, text string, flags uint16) {
		o := fuzzOptions(t, flags)
		checkParse(t, text, o)
		day, err := ParseDate(text, o)
		if checkError(t, text, err); day.IsZero() == (err == nil) {
			t.Fatalf("ParseDate(%q) = %v, %v", text, day, err)
		}
		_, err = ParseTimeOn(text, calendar.Date{}, o)
		checkError(t, text, err)
		clock, err := ReadClock(text, o)
		if checkError(t, text, err); clock < 0 || clock > civil.FullDay {
			t.Fatalf("ReadClock(%q) = %d", text, clock)
		}
		if n, ok := o.Ordinal(text); ok && (n == 0 || n < -1) {
			t.Fatalf("Ordinal(%q) = %d", text, n)
		}
	})
}

func FuzzDelta(f *testing.F) {
	for _, seed := range seeds {
		f.Add(seed, uint16(0))
	}
	f.Fuzz(func(t *testing.T, text string, flags uint16) {
		o := fuzzOptions(t, flags)
		delta, err := ParseDelta(text, o)
		if checkError(t, text, err); err != nil {
			return
		}
		o.Language = nil
		if again, err := ReadDelta(delta.String(), o); err != nil || again != delta {
			t.Fatalf("%q is %v, which reads back as %v, %v", text, delta, again, err)
		}
	})
}

func FuzzDuration(f *testing.F) {
	for _, seed := range []string{"1h30m", "-PT1.5S", "2 days 30m 5 ms ago", "1:30:00", "P0000-00-01T02:03:04"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		got, err := ParseDuration(text)
		checkError(t, text, err)
		if want, goErr := time.ParseDuration(text); goErr == nil && len(text) <= MaxLength && got != want {
			t.Fatalf("%q is %v, %v; package time reads %v", text, got, err, want)
		}
	})
}

func FuzzZone(f *testing.F) {
	for _, seed := range []string{"America/New_York", "etc/gmt+5", "EST", "PST8PDT", "+05:30", "UTC-7", "Local", "../x"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		named, err := Zone(text)
		if checkError(t, text, err); err != nil {
			return
		}
		if index, err := named.Load(); err != nil || index.Location() == time.Local {
			t.Fatalf("Zone(%q) = %q, which loads with %v", text, named.Name, err)
		}
	})
}

func FuzzLayout(f *testing.F) {
	f.Add(`.*?\[%d/%b/%Y:%T %z\].*`, "x [17/Aug/2009:12:33:30 -0400] y", uint16(0))
	f.Add("%J( %r)?", "2009-W10-4 05:30:00 PM", uint16(0))
	f.Add("%v %E %B %y", "T 5th March 26", uint16(0))
	f.Add("%o %Z", "-86400 EST", uint16(3))
	f.Add("(%j)?(%m)?%k:%M", "12:30", uint16(0))
	f.Fuzz(func(t *testing.T, layout, text string, flags uint16) {
		l, err := CompileLayout(layout, fuzzOptions(t, flags))
		if checkError(t, layout, err); err != nil {
			return
		}
		got, err := l.Parse(text)
		if checkError(t, text, err); err == nil && !civil.WallOf(got).Valid() {
			t.Fatalf("%q by %q gives %v, which is out of range", text, layout, got)
		}
	})
}
