package engine

import (
	"slices"

	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/work"
	"github.com/periodgen/periodgen/internal/zone"
)

// A survey answers the questions about a period that strides would take too long
// over. It counts the period's seconds in whole years and days, and counts once
// for all of those with one fingerprint. Ten thousand years hold few kinds of
// year, and those few kinds of day; only such a day is worked out, as a clockSet.
//
// A survey serves one question at a time, and keeps its counts for the next.
type survey struct {
	clock  zoneCursor
	budget *work.Budget
	counts map[fingerprint]int32

	root      *part
	only      *track // if it has a series, only the seconds at which that fires count
	dates     dateTests
	tracks    []*track
	calendars []*Calendar // those whose hours matter

	// core is a survey of only the widest terms. Where they fill a year, the others need no look.
	core *survey

	size     int   // in bytes, as far as the budget has allowed it
	year     stint // the latest that was asked for
	paintJob int   // numbers the calls of paint
}

// A stint is a whole year, or a part of one day in which the clock does not change.
type stint struct {
	from, to civil.Instant
	wall     civil.Wall // at from
	isYear   bool
}

func (s stint) length() int { return int(s.to - s.from) }

func (s stint) clocks() ClockRange {
	return ClockRange{s.wall.Clock(), s.wall.Clock() + civil.Clock(s.length())}
}

// The most counts that a survey holds during a question and after it: about 10 MB and 100 KB.
const (
	mostCounts = 1 << 18
	keptCounts = 1 << 11
)

// borrowSurvey returns a survey that no other question is using.
func (p *Period) borrowSurvey(z zone.Zone) *survey {
	s := p.idle.Swap(nil)
	if s == nil {
		s = newSurvey(p)
	}
	s.startIn(z)
	return s
}

func newSurvey(p *Period) *survey {
	s := &survey{budget: p.budget, counts: map[fingerprint]int32{}, only: &track{}}
	s.root = s.plan(p, map[*Period]*part{})
	const fewTerms, coreShare = 16, 4
	if terms := s.root.terms; len(terms) > fewTerms {
		core := &Period{Zone: p.Zone, meter: p.meter}
		for _, t := range terms[:len(terms)/coreShare] {
			core.Terms = append(core.Terms, *t.term)
		}
		s.core = newSurvey(core)
	}
	return s
}

// startIn readies the survey for a question that is asked in z.
func (s *survey) startIn(z zone.Zone) {
	for ; s != nil; s = s.core {
		s.clock, s.year, s.only.series = zoneCursor{Zone: z}, stint{}, nil
		for _, t := range s.tracks {
			t.startIn(z)
		}
	}
}

func (p *Period) returnSurvey(s *survey) {
	const countBytes, clockSetBytes = 48, 8 * len(clockSet{})
	size := countBytes*len(s.counts) + clockSetBytes*(1+len(s.tracks))
	if len(s.counts) <= keptCounts && (size <= s.size || s.budget.MayCache(size-s.size)) {
		s.size = max(s.size, size)
		p.idle.Store(s)
	}
}

// valid narrows a range to the years 1 to 9999.
func (s *survey) valid(from, to civil.Instant) (civil.Instant, civil.Instant) {
	if from < civil.MinInstant+farFromChange {
		from = max(from, s.clock.Reach(civil.MinWall))
	}
	if to > civil.MaxInstant-farFromChange {
		to = min(to, s.clock.Reach(civil.MaxWall+1))
	}
	return from, to
}

// dayAt returns the longest part of a day that holds t and lies in a range.
func (s *survey) dayAt(t, from, to civil.Instant) stint {
	span := s.clock.spanAt(t)
	midnight := t - civil.Instant(t.Wall(span.Offset).Clock())
	from, to = max(from, span.Start, midnight), min(to, span.End, midnight+civil.SecondsPerDay)
	return stint{from: from, to: to, wall: from.Wall(span.Offset)}
}

// stintAt is dayAt that returns the year if the range has all of it.
func (s *survey) stintAt(t, from, to civil.Instant) stint {
	if t < s.year.from || t >= s.year.to {
		s.year = yearAt(s.clock.Zone, t)
	}
	if y := s.year; from <= y.from && y.from <= t && t < y.to && y.to <= to {
		return y
	}
	return s.dayAt(t, from, to)
}

// seconds counts from one instant up to another, or until it has enough.
func (s *survey) seconds(from, to civil.Instant, enough int64) (total int64) {
	first, end := s.valid(from, to)
	for t := first; t < end && total < enough; {
		next := s.stintAt(t, t, end)
		if t = next.to; next.isYear || next.from != first && next.to != end {
			total += int64(s.count(next))
		} else { // it is cut where the caller chose, so its count is not worth keeping
			total += int64(s.paint(next).count(next.clocks()))
		}
	}
	return total
}

// find returns the instant nearest to t in direction dir, from t to limit, at
// which whether the period holds is as wanted.
func (s *survey) find(t, limit civil.Instant, dir direction, holds bool) (civil.Instant, bool) {
	from, to := s.valid(pick(dir, t, limit), pick(dir, limit, t)+1)
	inYear := false // the answer is known to be in the current year
	for first := true; from < to; first = false {
		t = pick(dir, from, to-1)
		next := s.stintAt(t, from, to)
		if inYear {
			next = s.dayAt(t, from, to)
		}
		// The first part of a day is cut where the caller chose, as in seconds.
		if first && !next.isYear || s.has(next, holds) {
			if next.isYear {
				inYear = true
				continue
			}
			if clock, ok := s.paint(next).seek(next.clocks(), dir, holds); ok {
				return next.from + civil.Instant(clock-next.wall.Clock()), true
			}
		}
		from, to = pick(dir, next.to, from), pick(dir, to, next.from)
	}
	return 0, false
}

// has reports whether a stint has a second at which whether the period holds is as wanted.
func (s *survey) has(in stint, holds bool) bool {
	if holds {
		return s.count(in) > 0
	}
	return (s.core == nil || !in.isYear || s.core.has(in, false)) && s.count(in) < in.length()
}

// count returns the seconds of a stint at which the period holds.
func (s *survey) count(in stint) int {
	if s.only.series != nil {
		if fires, until := s.only.lasts(in.from); !fires && until >= in.to {
			return 0
		}
		if !s.only.regular && s.neverHolds(in) { // spare the walk that describes the series
			return 0
		}
	}
	if s.only.series == nil && slices.ContainsFunc(s.root.tracks, func(t *track) bool { return t.fills(in) }) {
		return in.length()
	}
	key := s.fingerprint(in)
	if n, known := s.counts[key]; known {
		return int(n)
	}
	n := 0
	if in.isYear {
		for t := in.from; t < in.to; {
			day := s.dayAt(t, t, in.to)
			n, t = n+s.count(day), day.to
		}
	} else {
		n = s.paint(in).count(in.clocks())
	}
	if len(s.counts) == mostCounts {
		clear(s.counts)
	}
	s.counts[key] = int32(n)
	return n
}

// neverHolds reports whether the period by itself has no second in a stint.
func (s *survey) neverHolds(in stint) bool {
	series := s.only.series
	s.only.series = nil
	n := s.count(in)
	s.only.series = series
	return n == 0
}

// fingerprint returns one that is equal for stints in which the period holds at
// the same seconds from the start.
func (s *survey) fingerprint(in stint) (f fingerprint) {
	const workPerDay, workPerYear, workPerHours = 8, 40, 200
	s.budget.Spend(workPerDay + len(s.tracks))
	f.add(int64(in.length()))
	readings := WallRange{in.wall, in.wall + civil.Wall(in.length())}
	if in.isYear {
		s.budget.Spend(workPerYear + workPerHours*len(s.calendars))
		readings = f.addClock(&s.clock, in.from, in.to)
		s.dates.describeYear(&f, in.wall.Day().Year(), s.budget)
		if s.clock.Offset(in.from+civil.MaxOffset) < s.clock.spanAt(in.from).Offset {
			f.add(int64(in.from)) // a fold may lead back into the year before, which f does not describe
		}
	} else {
		f.add(int64(in.wall.Clock()))
		for i, terms := range s.dates.passing(in.wall.Day(), s.budget) {
			if terms != 0 {
				f.addSets(Set(i), terms)
			}
		}
		f.add(endOfList)
	}
	for _, c := range s.calendars {
		f.addHours(c, readings)
	}
	for _, t := range s.tracks {
		t.describe(&f, in)
	}
	if s.only.series != nil {
		f.add(endOfList)
		s.only.describe(&f, in)
	}
	return f
}
