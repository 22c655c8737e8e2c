package engine

import (
	"slices"

	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/work"
	"github.com/periodgen/periodgen/internal/zone"
)

// A track is a part of a survey that is about instants and not the clock: the
// events of one line, or the seconds at which one series fires.
type track struct {
	line     *EventLine
	calendar *Calendar
	series   *Series // in place of line
	budget   *work.Budget

	// A regular track is described by its rules; any other by its stretches.
	regular   bool
	dependent bool // on other parts of the survey, which its own fingerprint leaves out

	// reach is 0 if the events start at their occurrences, and else bounds how far from them they lie.
	reach civil.Instant

	clock  zoneCursor
	starts []zoneCursor // for each series that starts the events

	// The latest stride, and how far before its time a backward search looks.
	holds       bool
	from, until civil.Instant
	lookBack    civil.Instant

	painted map[fingerprint]*clockSet // days that took many strides
	scratch *clockSet
}

func newEventTrack(p *Period, line *EventLine) *track {
	starts, from, to := line.Starts, &line.From, &line.To
	t := &track{line: line, calendar: p.Calendar, budget: p.budget, starts: make([]zoneCursor, len(starts.Series))}
	t.regular = line.Ends == nil && !slices.ContainsFunc(starts.Series, func(s Series) bool {
		return !s.isRegular() || s.During != nil && p.Zone == nil && (s.Zone != nil || starts.Zone != nil)
	})
	if *from != (Delta{}) || min(to.Years, to.Months, to.Weeks, to.Days, to.Hours, to.Minutes, to.Seconds) < 0 {
		const longestReach = 2 * longestUnit * civil.SecondsPerDay
		t.reach = max(from.reach(), to.reach())
		t.regular = t.regular && !from.Business && !to.Business && t.reach <= longestReach &&
			!slices.ContainsFunc(starts.Series, func(s Series) bool { return s.During != nil })
	}
	return t
}

// startIn readies the track for a question that is asked in z.
func (t *track) startIn(z zone.Zone) {
	t.clock, t.from, t.until, t.lookBack = zoneCursor{Zone: z}, civil.MinInstant, civil.MinInstant, 0
	for i := range t.starts {
		starts := t.line.Starts
		t.starts[i] = zoneCursor{Zone: starts.Series[i].zoneOr(starts.Zone.For(civil.Instant(0).In(z.Location())))}
	}
}

// lasts returns whether the track holds at an instant, and a later one before
// which that does not change.
func (t *track) lasts(at civil.Instant) (holds bool, until civil.Instant) {
	if at < t.from {
		// Strides only run forward, so a search that goes back tries ever longer run-ups.
		t.lookBack = max(2*t.lookBack, t.from-at)
		if t.stride(max(at-t.lookBack, civil.MinInstant)); at >= t.until {
			t.lookBack = 0
		}
	}
	if at < t.from || at >= t.until {
		t.stride(at)
	}
	return t.holds, t.until
}

func (t *track) stride(at civil.Instant) {
	t.from = at
	if t.series == nil {
		t.holds, t.until = t.calendar.eventLasts(t.line, t.clock.Zone, at)
		return
	}
	next, ok := t.series.seekAnyTime(t.clock.Zone, at, civil.MaxInstant, forward)
	switch t.holds, t.until = ok && next == at, next; {
	case !ok:
		t.until = never
	case t.holds:
		t.until++
	}
}

// reaches is lasts for the start of a stint, which tries to get past its end.
func (t *track) reaches(in stint) (holds bool, until civil.Instant) {
	if holds, until = t.lasts(in.from); holds && until < in.to && t.from != in.from {
		t.stride(in.from) // events that started since the last stride may reach further
	}
	return t.holds, t.until
}

// fills reports whether the track holds throughout a stint.
func (t *track) fills(in stint) bool {
	holds, until := t.reaches(in)
	return holds && until >= in.to
}

// describe adds to f all that decides when the track holds in a stint.
func (t *track) describe(f *fingerprint, in stint) {
	holds, until := t.reaches(in)
	f.addFlag(holds)
	f.add(int64(min(until, in.to) - in.from))
	switch {
	case until >= in.to:
		return
	case !t.regular:
		for until < in.to {
			holds, until = t.lasts(until)
			f.addFlag(holds)
			f.add(int64(min(until, in.to) - in.from))
		}
	case t.series != nil:
		f.addSeries(t.series, &t.clock, in.from, in.to)
	default:
		// Without a reach, the events that start earlier are over by until, and the others start in the stint.
		t.describeEvents(f, in.from-t.reach, in.to+t.reach)
	}
	f.add(endOfList)
}

// describeEvents adds the occurrences from one instant up to another, and what moves them.
func (t *track) describeEvents(f *fingerprint, from, to civil.Instant) {
	const seriesCost = 15
	readings := f.addClock(&t.clock, from, to)
	if t.line.To.Business {
		f.addDays(t.calendar.BusinessDays, readings.From.Day()-1, readings.To.Day())
		f.addHours(t.calendar, readings)
	}
	if t.reach != 0 && (t.line.From.months() != 0 || t.line.To.months() != 0) {
		f.addMonths(readings)
	}
	for i := range t.starts {
		t.budget.Spend(seriesCost * (1 + int((to-from)/(longestUnit*civil.SecondsPerDay))))
		f.addSeries(&t.line.Starts.Series[i], &t.starts[i], from, to)
	}
}

// paint adds the times at which the track holds in a part of a day.
func (t *track) paint(onto *clockSet, day stint) {
	const manyStrides, mostPainted = 64, 64
	if holds, until := t.lasts(day.from); !holds && until >= day.to {
		return
	}
	t.budget.Spend(3 * clockSetWork)
	var key fingerprint
	keep := t.regular && !t.dependent
	if keep && len(t.painted) > 0 {
		key = t.key(day)
		if known := t.painted[key]; known != nil {
			onto.unite(known)
			return
		}
	}
	if t.scratch == nil {
		t.scratch = new(clockSet)
	}
	*t.scratch = clockSet{}
	strides, midnight := 0, day.from-civil.Instant(day.wall.Clock())
	for at := day.from; at < day.to; strides++ {
		holds, until := t.lasts(at)
		if holds {
			t.scratch.add(ClockRange{civil.Clock(at - midnight), civil.Clock(min(until, day.to) - midnight)})
		}
		at = until
	}
	onto.unite(t.scratch)
	if keep && strides >= manyStrides {
		if t.painted == nil || len(t.painted) == mostPainted {
			t.painted = map[fingerprint]*clockSet{}
		}
		t.painted[t.key(day)], t.scratch = t.scratch, nil
	}
}

func (t *track) key(day stint) (f fingerprint) {
	f.add(int64(day.wall.Clock()))
	f.add(int64(day.length()))
	t.describe(&f, day)
	return f
}
