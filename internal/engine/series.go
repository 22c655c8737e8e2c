package engine

import (
	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/zone"
)

// A Series is one strand of a recurrence. It starts from a set of wall-clock
// readings within Limits: Days times Times, or else Moved, for which Days are
// those that it could reach. Without a Step it
// fires when the clock shows one of them. With a Step it fires at those steps
// at which the clock shows one of them.
type Series struct {
	Zone *zone.Named // nil is the recurrence's zone

	Days   *Days // nil is every day
	Times  Times
	Moved  *Moved
	Limits Limits

	Step *Step
	Gap  Gap
	Fold Fold

	// During keeps only the occurrences that it contains. Without a zone of its
	// own it is read in that of the series.
	During *Period

	meter
}

// Gap says what becomes of a reading that a clock change skips.
type Gap uint8

// The ways to treat a gap.
const (
	GapShift Gap = iota // fire later by the gap's length
	GapSkip
)

// Fold says when a reading that a clock change repeats fires.
type Fold uint8

// The ways to treat a fold.
const (
	FoldFirst Fold = iota
	FoldLast
	FoldBoth
)

// resolve returns one instant for w, shifting it out of a gap.
func (f Fold) resolve(z zone.Zone, w civil.Wall) civil.Instant {
	if f == FoldLast {
		return z.Resolve(w).Last
	}
	return z.Resolve(w).First
}

// seekWall returns the reading nearest to w in direction dir, from w to limit.
func (s *Series) seekWall(z zone.Zone, w, limit civil.Wall, dir direction) (civil.Wall, bool) {
	first, last := s.Limits.Bounds()
	w, limit = pick(dir, max(w, first), min(w, last)), pick(dir, min(limit, last), max(limit, first))
	for !beyond(w, limit, dir) {
		var ok bool
		if s.Moved != nil {
			w, ok = s.seekMoved(z, w, limit, dir)
		} else {
			w, ok = s.seekProduct(w, limit, dir)
		}
		if !ok || beyond(w, limit, dir) {
			break
		}
		exception, excepted := s.Limits.exception(w)
		if !excepted {
			return w, true
		}
		w = pick(dir, exception.To, exception.From-1)
	}
	return 0, false
}

func (s *Series) seekProduct(w, limit civil.Wall, dir direction) (civil.Wall, bool) {
	today := w.Day()
	day := today
	clock, ok := s.Times.seek(w.Clock(), dir)
	if !ok {
		day += civil.Day(dir)
	}
	if day, ok = s.Days.seek(day, limit.Day(), dir); day != today {
		clock = s.Times.edge(dir)
	}
	return day.At(clock), ok
}

// countWalls counts the readings from one up to another.
func (s *Series) countWalls(z zone.Zone, from, to civil.Wall) int64 {
	first, last := s.Limits.Bounds()
	from, to = max(from, first), min(to, last+1)
	if from >= to {
		return 0
	}
	var n int64
	if s.Moved != nil {
		for w, ok := s.seekWall(z, from, to-1, forward); ok; w, ok = s.seekWall(z, w+1, to-1, forward) {
			n++
		}
		return n
	}
	n = s.countProduct(from, to)
	for _, exception := range s.Limits.exceptionsFrom(from) {
		if exception.From >= to {
			break
		}
		n -= s.countProduct(max(from, exception.From), min(to, exception.To))
	}
	return n
}

func (s *Series) countProduct(from, to civil.Wall) int64 {
	days := int(to.Day() - from.Day())
	if s.Days != nil {
		days = s.Days.Count(from.Day(), to.Day())
	}
	return int64(days)*int64(s.Times.Len()) + s.earlierThatDay(to) - s.earlierThatDay(from)
}

func (s *Series) earlierThatDay(w civil.Wall) int64 {
	if s.Days != nil && !s.Days.Has(w.Day()) {
		return 0
	}
	return int64(s.Times.before(w.Clock()))
}

// seek returns the occurrence nearest to t in direction dir, from t to limit.
func (s *Series) seek(z zone.Zone, t, limit civil.Instant, dir direction) (civil.Instant, bool) {
	if s.During != nil {
		return s.seekDuring(z, t, limit, dir)
	}
	return s.seekAnyTime(z, t, limit, dir)
}

// seekAnyTime is seek that ignores During.
func (s *Series) seekAnyTime(z zone.Zone, t, limit civil.Instant, dir direction) (found civil.Instant, ok bool) {
	const seekCost = 4
	if s.budget.Spend(seekCost); s.Step != nil {
		found, ok = s.seekStep(z, t, limit, dir)
	} else {
		found, ok = s.seekClock(z, t, limit, dir)
	}
	return found, ok && !beyond(found, limit, dir)
}

// wallLimit returns a reading that no clock shows before a search passes limit.
func wallLimit(limit civil.Instant, dir direction) civil.Wall {
	return limit.Wall(civil.Offset(dir) * civil.MaxOffset)
}

// endOfTime returns the limit of a search that has none.
func endOfTime(dir direction) civil.Instant { return pick(dir, civil.MaxInstant, civil.MinInstant) }

// has reports whether the series fires at t.
func (s *Series) has(z zone.Zone, t civil.Instant) bool {
	if s.During != nil && !s.During.holdsAt(s.duringZone(z), t) {
		return false
	}
	if s.Step != nil {
		if step, ok := s.Step.seek(z, s.Fold, t, forward); !ok || step != t {
			return false
		}
		return s.hasWall(z, z.Wall(t))
	}
	if offset, ok := z.Steady(t); ok {
		return s.hasWall(z, t.Wall(offset))
	}
	regular, shifted := s.stretches(z, z.Span(t), t, t)
	return regular.holds(t) && s.hasWall(z, t.Wall(regular.Offset)) || shifted.holds(t) && s.hasWall(z, t.Wall(shifted.Offset))
}

func (s *Series) hasWall(z zone.Zone, w civil.Wall) bool {
	first, last := s.Limits.Bounds()
	if _, excepted := s.Limits.exception(w); excepted || w < first || w > last {
		return false
	}
	if s.Moved != nil {
		found, ok := s.seekMoved(z, w, w, forward)
		return ok && found == w
	}
	return s.Times.Has(w.Clock()) && (s.Days == nil || s.Days.Has(w.Day()))
}

// count returns the number of occurrences from one instant up to another.
func (s *Series) count(z zone.Zone, from, to civil.Instant) int64 {
	first, last := s.Limits.Bounds()
	from, to = max(from, first.Instant(civil.MaxOffset)), min(to, last.Instant(-2*civil.MaxOffset))
	if s.During != nil {
		return s.countDuring(z, from, to)
	}
	if s.Step != nil {
		return s.countSteps(z, from, to)
	}
	return s.countClock(z, from, to)
}

// MostPerDay returns about how often the series fires on a day on which it does,
// or for long steps how often that is.
func (s *Series) MostPerDay() float64 {
	switch {
	case s.Moved != nil:
		return s.Moved.Source.MostPerDay()
	case s.Step != nil:
		return min(float64(s.Times.Len()), float64(s.Step.Offsets.Len())*civil.SecondsPerDay/s.Step.meanSeconds())
	}
	return float64(s.Times.Len())
}
