package zone_test

import (
	"strings"
	"testing"
	"time"

	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/ruletest"
	"github.com/periodgen/periodgen/internal/zone"
)

func offsetOf(loc *time.Location, t civil.Instant) civil.Offset {
	_, offset := t.In(loc).Zone()
	return civil.Offset(offset)
}

func TestEveryZoneAgreesWithPackageTime(t *testing.T) {
	for _, loc := range ruletest.Zones(t) {
		probes := []civil.Instant{-1, 0, 1<<32 - 1, 1 << 32, civil.Instant(time.Date(2400, 12, 31, 12, 0, 0, 0, time.UTC).Unix())}
		changes := ruletest.Changes(loc)
		for _, year := range []int{2106, 2299, 2505, 2506, 2906, 9998} { // the future repeats from February 2106, every 400 years
			for at := time.Date(year, 1, 1, 0, 0, 0, 0, loc); at.Year() == year; at = at.AddDate(0, 1, 0) {
				_, end := at.ZoneBounds()
				if changes = append(changes, at); !end.IsZero() {
					changes = append(changes, end)
				}
			}
		}
		for _, change := range changes {
			for _, d := range []civil.Instant{-90000, -7300, -3601, -1800, -1, 0, 1799, 3600, 7300, 90000} {
				probes = append(probes, civil.Instant(change.Unix())+d)
			}
		}
		for _, z := range []zone.Zone{zone.Of(loc), zone.NewIndex(loc).Zone()} {
			for _, at := range probes {
				want := offsetOf(loc, at)
				span := z.Span(at)
				if z.Offset(at) != want || span.Offset != want || at < span.Start || at >= span.End {
					t.Fatalf("%v at %v: offset %d and span %v, want offset %d", loc, at.In(time.UTC), z.Offset(at), span, want)
				}
				if first, last := max(span.Start, civil.MinInstant), min(span.End-1, civil.MaxInstant); offsetOf(loc, first) != want || offsetOf(loc, last) != want {
					t.Fatalf("%v at %v: the span %v has other offsets", loc, at.In(time.UTC), span)
				}
				if r := z.Resolve(at.Wall(want)); r.Gap || r.First != at && r.Last != at || z.Wall(r.First) != z.Wall(r.Last) {
					t.Fatalf("%v at %v: its own reading resolves to %v", loc, at.In(time.UTC), r)
				}
			}
		}
	}
}

func TestResolve(t *testing.T) {
	for _, c := range []struct{ zone, wall, first, last, reach string }{
		{"America/New_York", "2026-03-08 02:30", "03-08 03:30 -0400", "03-08 03:30 -0400", "03-08 03:00 -0400"},
		{"America/New_York", "2026-11-01 01:30", "11-01 01:30 -0400", "11-01 01:30 -0500", "11-01 01:30 -0400"},
		{"Europe/Berlin", "2026-10-25 02:30", "10-25 02:30 +0200", "10-25 02:30 +0100", "10-25 02:30 +0200"},
		{"Australia/Lord_Howe", "2026-10-04 02:15", "10-04 02:45 +1100", "10-04 02:45 +1100", "10-04 02:30 +1100"},
		{"Pacific/Apia", "2011-12-30 12:00", "12-31 12:00 +1400", "12-31 12:00 +1400", "12-31 00:00 +1400"},
	} {
		z := (&zone.Named{Name: c.zone}).For(time.Time{})
		parsed, _ := time.Parse("2006-01-02 15:04", c.wall)
		w := civil.WallOf(parsed)
		show := func(t civil.Instant) string { return t.In(z.Location()).Format("01-02 15:04 -0700") }
		if got := [3]string{show(z.Resolve(w).First), show(z.Resolve(w).Last), show(z.Reach(w))}; got != [3]string{c.first, c.last, c.reach} {
			t.Errorf("%s in %s: got %q", c.wall, c.zone, got)
		}
	}
}

func TestOneIndexForEachZone(t *testing.T) {
	a, errA := (&zone.Named{Name: "Asia/Tokyo"}).Load()
	b, errB := (&zone.Named{Name: "Asia/Tokyo"}).Load()
	if a != b || errA != nil || errB != nil {
		t.Errorf("got indexes %p and %p, errors %v and %v", a, b, errA, errB)
	}
}

func TestMissingZoneIsNotGuessed(t *testing.T) {
	defer func() {
		if message, _ := recover().(string); !strings.Contains(message, "--tzdata=false") {
			t.Errorf("got %q", message)
		}
	}()
	(&zone.Named{Name: "Mars/Olympus"}).Wall(time.Now())
}
