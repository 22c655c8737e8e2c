package engine

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/zone"
)

// When a name is under way is a Period, which strides over events that overlap
// and counts whole days and years at once. So the questions here cost nothing
// for each event, however many there are.

// A namedPeriod holds while any of one calendar's events of one name is under way.
type namedPeriod struct {
	name string
	*Period
}

// eventPeriods returns those of all the members, by name.
func (c *Calendar) eventPeriods() []namedPeriod {
	known := &c.derive().eventPeriods
	if periods := known.Load(); periods != nil {
		return *periods
	}
	var periods []namedPeriod
	for _, member := range c.Members() {
		byName := map[string]*Period{}
		for i := range member.EventLines {
			line := &member.EventLines[i]
			if byName[line.Name] == nil {
				byName[line.Name] = Metered(&Period{Zone: member.Zone}, line.budget())
				periods = append(periods, namedPeriod{line.Name, byName[line.Name]})
			}
			p := byName[line.Name]
			if p.Events = append(p.Events, line); line.From.Business || line.To.Business {
				p.Calendar = member
			}
		}
	}
	slices.SortFunc(periods, func(a, b namedPeriod) int { return cmp.Compare(a.name, b.name) })
	known.Store(&periods)
	return periods
}

// A watch follows a namedPeriod forward in time.
type watch struct {
	namedPeriod
	zone    zone.Zone
	holds   bool
	until   civil.Instant // it does not change before this
	changes bool          // and it does then
}

// lookAhead finds the next change, if that is before limit.
func (w *watch) lookAhead(limit civil.Instant) {
	if w.changes || w.until >= limit {
		return
	}
	at, changes := w.nextChange(w.zone, w.until-1, limit)
	if w.until, w.changes = limit, changes; changes {
		w.until = at
	} else if w.holds && nearEndOfTime(limit) { // to a Period, the end of time is no change
		if end := w.zone.Reach(civil.MaxWall + 1); end < limit {
			w.until, w.changes = end, true
		}
	}
}

// EachPhase divides a range where the names of the events under way change, and
// calls yield with each part until it returns false.
func (c *Calendar) EachPhase(from, to time.Time, yield func(Interval, []string) bool) {
	eachPhase(c.eventPeriods(), c.Zone.For(from).Location(), from, to, yield)
}

func eachPhase(periods []namedPeriod, loc *time.Location, from, to time.Time, yield func(Interval, []string) bool) {
	if !from.Before(to) {
		return
	}
	now, end := civil.InstantOf(from), civil.CeilInstant(to)
	watches := make([]watch, len(periods))
	for i, p := range periods {
		z := p.Zone.For(from)
		watches[i] = watch{namedPeriod: p, zone: z, holds: p.holdsAt(z, now), until: now + 1}
	}
	start, names := from.In(loc), namesUnderWay(watches)
	// The search goes ever further, so that a caller who stops early pays little for a long range.
	for limit, reach := now, civil.Instant(civil.SecondsPerDay); now < end; {
		if now == limit {
			limit, reach = min(limit+reach, end), 8*reach
		}
		now = limit
		for i := range watches {
			watches[i].lookAhead(limit)
			now = min(now, watches[i].until)
		}
		for i := range watches {
			if w := &watches[i]; w.changes && w.until == now {
				w.holds, w.until, w.changes = !w.holds, now+1, false
			}
		}
		if next := namesUnderWay(watches); !slices.Equal(next, names) {
			if !yield(Interval{start, now.In(loc)}, names) {
				return
			}
			start, names = now.In(loc), next
		}
	}
	yield(Interval{start, to.In(loc)}, names)
}

func namesUnderWay(watches []watch) (names []string) {
	for i := range watches {
		if watches[i].holds {
			names = append(names, watches[i].name)
		}
	}
	return slices.Compact(names)
}

// durations are totals by name, each of which stops at the largest Duration.
type durations map[string]time.Duration

func (totals durations) add(names []string, d time.Duration) {
	if key := strings.Join(names, "+"); len(names) > 0 && d > 0 {
		totals[key] += min(d, math.MaxInt64-totals[key])
	}
}

// TimeByEvent returns how long each name is under way in a range.
func (c *Calendar) TimeByEvent(from, to time.Time) map[string]time.Duration {
	totals := durations{}
	for periods := c.eventPeriods(); len(periods) > 0; {
		n := 1 // several members of a join may have one name
		for n < len(periods) && periods[n].name == periods[0].name {
			n++
		}
		if n == 1 {
			totals.add([]string{periods[0].name}, periods[0].Duration(from, to))
		} else {
			eachPhase(periods[:n], from.Location(), from, to, func(phase Interval, names []string) bool {
				totals.add(names, phase.End.Sub(phase.Start))
				return true
			})
		}
		periods = periods[n:]
	}
	return totals
}

// TimeByCombination returns how long each combination of names is under way in a range.
func (c *Calendar) TimeByCombination(from, to time.Time) map[string]time.Duration {
	// Where phases are many and names few, it is quicker to measure each combination as a period.
	const manyPhases, fewNames = 1 << 14, 6
	totals, periods, phases := durations{}, c.eventPeriods(), 0
	c.EachPhase(from, to, func(phase Interval, names []string) bool {
		totals.add(names, phase.End.Sub(phase.Start))
		if phases++; phases < manyPhases || len(periods) > fewNames || c.joined() != nil {
			return true
		}
		totals.addCombinations(Interval{phase.End, to}, periods, nil, nil)
		return false
	})
	return totals
}

// addCombinations measures the time at which some tests pass, with the given
// names under way, by which of the other periods hold too.
func (totals durations) addCombinations(in Interval, others []namedPeriod, tests []Test, names []string) {
	next := others[0]
	for _, not := range []bool{true, false} {
		if !not {
			names = append(slices.Clip(names), next.name)
		}
		tests := append(slices.Clip(tests), Test{Scale: ScalePeriods, Periods: []*Period{next.Period}, Not: not})
		d := (&Period{Zone: next.Zone, Terms: []Term{{Tests: tests}}}).Duration(in.Start, in.End)
		if len(others) == 1 {
			totals.add(names, d)
		} else if d > 0 {
			totals.addCombinations(in, others[1:], tests, names)
		}
	}
}
