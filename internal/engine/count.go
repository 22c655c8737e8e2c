package engine

import (
	"slices"

	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/zone"
)

// A counter counts the occurrences of a union of series. It counts the first
// series by arithmetic if it can, and walks the others. Where they turn out to
// fire too often for that, a tally takes over.
type counter struct {
	series []Series
	zone   zone.Zone
	tally  *tally // once it has been needed
}

// A walk may make this many seeks, about what setting up a tally costs, and then
// one in so many days, about what running it does.
const seeksBeforeTally, daysPerSeek = 512, 32

// count returns the number of occurrences from one instant up to another.
func (c *counter) count(from, to civil.Instant) int64 {
	from, to = max(from, civil.MinInstant), min(to, civil.MaxInstant+1)
	if len(c.series) == 0 || from >= to {
		return 0
	}
	var n int64
	if c.tally == nil {
		if len(c.series) > 1 && to-from > civil.SecondsPerDay {
			if all, ok := progressionsOf(c.series, c.zone, from, to); ok {
				return countUnion(all, c.series[0].budget)
			}
		}
		if n, from = c.walk(from, to); from == to {
			return n
		}
		c.tally = newTally(c.series, c.zone)
	}
	return n + c.tally.count(from, to)
}

// walk counts up to end, which is short of to if walking proved slow.
func (c *counter) walk(from, to civil.Instant) (n int64, end civil.Instant) {
	first, walked := &c.series[0], c.series
	length := int64(to-from) / civil.SecondsPerDay
	summed := first.sumsQuickly(length)
	if summed {
		walked = walked[1:]
	}
	if length > daysPerSeek && slices.ContainsFunc(walked, func(s Series) bool { return s.seeksSlowly() }) {
		return 0, from
	}
	seeksEach := int64(len(walked))
	end = to
	for t, seeks := from, int64(0); ; t++ {
		var ok bool
		if t, ok = seekAny(walked, c.zone, t, to-1, forward); !ok {
			break
		}
		days := int64(t-from) / civil.SecondsPerDay
		if seeks += seeksEach; seeks > seeksBeforeTally+2*seeksEach+days/daysPerSeek {
			end = t
			break
		}
		if !summed || !first.has(first.zoneOr(c.zone), t) {
			n++
		}
	}
	if summed {
		n += first.count(first.zoneOr(c.zone), from, end)
	}
	return n, end
}

// sumsQuickly reports whether Series.count takes few steps over so many days.
func (s *Series) sumsQuickly(days int64) bool {
	const fewSteps = 20_000
	all := AllTimes()
	switch p := s.Step; {
	case s.During != nil: // by a survey
		return true
	case s.Moved != nil:
		return false
	case p == nil: // a step for each reading that a gap shifts, about once a year
		return s.Gap == GapSkip || days/365*int64(s.Times.Minutes.Len()*s.Times.Seconds.Len()) < 10*fewSteps
	case p.Months != 0:
		return false
	case s.Days == nil && s.Times == all:
		return true
	}
	// A step for each run of allowed hours.
	return s.Times.Minutes == all.Minutes && s.Times.Seconds == all.Seconds && days < fewSteps/12
}

// seeksSlowly reports whether s is a step that may seldom meet its times.
func (s *Series) seeksSlowly() bool {
	if s.Moved != nil {
		s = &s.Moved.Source
	}
	return s.Step != nil && s.Times != AllTimes()
}
