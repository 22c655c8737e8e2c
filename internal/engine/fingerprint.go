package engine

import (
	"math/bits"

	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/zone"
)

// A fingerprint stands for a sequence of numbers: all that decides at which
// seconds of a stretch of time a rule holds, measured from the stretch's start.
// It is a hash of 128 bits, so no two of a survey's few million are equal by chance.
type fingerprint [2]uint64

func (f *fingerprint) add(n int64) {
	f[0] = scramble(f[0] + uint64(n) + 0x9e3779b97f4a7c15)
	f[1] = scramble(bits.RotateLeft64(f[1], 29) ^ f[0] + uint64(n))
}

// scramble is the finalizer of the SplitMix64 generator: one to one, and each
// bit of the result depends on all of x.
func scramble(x uint64) uint64 {
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}

// endOfList closes a list whose length varies.
const endOfList = -1 << 63

func (f *fingerprint) addFlag(set bool) {
	if set {
		f.add(1)
	} else {
		f.add(0)
	}
}

func (f *fingerprint) addSets(sets ...Set) {
	for _, set := range sets {
		f.add(int64(set))
	}
}

// addDays adds which days from first to last are members.
func (f *fingerprint) addDays(days *Days, first, last civil.Day) {
	for ; first <= last; first += wordDays {
		f.addSets(membersOf(days, first, min(last, first+wordDays-1)))
	}
}

// membersOf returns the members among at most 64 days; bit 0 is first.
func membersOf(days *Days, first, last civil.Day) Set {
	if low, high := days.bounds(); last < low || first > high { // spare it a page
		return 0
	}
	return days.at(first) & batch{first: first}.span(first, last)
}

// addClock adds what the clock shows at from, and its changes that can bear on
// the time up to to. It returns the readings that can.
func (f *fingerprint) addClock(clock *zoneCursor, from, to civil.Instant) WallRange {
	offset := clock.spanAt(from).Offset
	readings := WallRange{from.Wall(offset), to.Wall(offset)}
	f.add(int64(readings.From.Clock()))
	margin := civil.Wall(0)
	for span := clock.spanAt(from - farFromChange); span.End < to+farFromChange; {
		next := clock.spanAt(span.End)
		if next.Offset != span.Offset {
			f.add(int64(span.End - from))
			f.add(int64(next.Offset - span.Offset))
			margin = farFromChange
		}
		span = next
	}
	f.add(endOfList)
	return WallRange{readings.From - margin, readings.To + margin}
}

// addMonths adds where months start among some readings.
func (f *fingerprint) addMonths(readings WallRange) {
	first := readings.From.Day()
	for d := first.MonthStart(); d <= readings.To.Day(); d = d.AddMonths(1) {
		f.add(int64(d - first))
	}
	f.add(endOfList)
}

// addHours adds the hours of each day that can reach some readings. The calendar is not a join.
func (f *fingerprint) addHours(c *Calendar, readings WallRange) {
	roster, first, last := c.derive().roster, readings.From.Day()-1, readings.To.Day()+1
	if last-first > wordDays { // a long search, for which many sheets at once cost less
		const ahead = 32 * sheetDays
		roster.workOut(first-first%ahead, last-last%ahead+ahead-1)
	}
	for first <= last {
		var patterns Set
		for end := min(first+7, last); first <= end; first++ {
			patterns = patterns<<8 | Set(roster.patternOn(first))
		}
		f.addSets(patterns)
	}
}

// addLimits adds where limits begin and end among some readings.
func (f *fingerprint) addLimits(l *Limits, readings WallRange) {
	add := func(w civil.Wall) { f.add(int64(min(max(w, readings.From), readings.To) - readings.From)) }
	first, last := l.Bounds()
	add(first)
	add(last + 1)
	for _, exception := range l.exceptionsFrom(readings.From) {
		if exception.From >= readings.To {
			break
		}
		add(exception.From)
		add(exception.To)
	}
	f.add(endOfList)
}

// isRegular reports whether addSeries can stand for the series.
func (s *Series) isRegular() bool { return s.Moved == nil && (s.Step == nil || s.Step.elapsed()) }

// addSeries adds all but During that decides when a regular series fires from
// one instant up to another.
func (f *fingerprint) addSeries(s *Series, clock *zoneCursor, from, to civil.Instant) {
	f.addSets(s.Times.Hours, s.Times.Minutes, s.Times.Seconds, Set(s.Gap), Set(s.Fold))
	f.addReadings(s, clock.Zone, f.addClock(clock, from, to), from, to)
}

// addReadings is the part of addSeries that differs from one stretch to another, less the clock.
func (f *fingerprint) addReadings(s *Series, z zone.Zone, readings WallRange, from, to civil.Instant) {
	f.addLimits(&s.Limits, readings)
	if s.Days != nil {
		f.addDays(s.Days, readings.From.Day(), (readings.To - 1).Day())
	}
	if step := s.Step; step != nil {
		start, first, last := step.bounds(z, s.Fold)
		f.addSets(step.Offsets.Hours, step.Offsets.Minutes, step.Offsets.Seconds, Set(step.Seconds))
		f.add(civil.FloorMod(int64(from-start), step.Seconds))
		f.add(int64(min(max(first, from), to) - from))
		f.add(int64(min(max(last+1, from), to) - from))
	}
	f.add(endOfList)
}
