package engine

import (
	"time"

	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/work"
	"github.com/periodgen/periodgen/internal/zone"
)

// An EventLine defines an event for each occurrence of Starts. The event spans
// that occurrence plus From to that occurrence plus To, whichever is earlier.
// With Ends, To is added to the first occurrence of Ends from the start on.
type EventLine struct {
	Name     string
	Starts   *Recurrence
	Ends     *Recurrence
	From, To Delta
	ToDayEnd bool // in place of To: the event lasts until the next day begins
}

func (l *EventLine) budget() *work.Budget {
	if len(l.Starts.Series) == 0 {
		return nil
	}
	return l.Starts.Series[0].budget
}

// A later occurrence nearly always means a later event, so events are found by
// bisection, however many overlap. The exceptions are near one another: a month
// after 30 January at 23:00 is later than a month after the 31st at 01:00, and
// clock changes do the like to days. So near its answer, a search takes the
// occurrences a run at a time; within a run, the order always holds.

// events are those of one line, as seen from one zone.
type events struct {
	*EventLine
	calendar *Calendar // for business deltas
	zone     zone.Zone // that of Starts
	// Occurrences that are this far apart have their events in order.
	disorder civil.Instant
	budget   *work.Budget
}

func (c *Calendar) eventsOf(line *EventLine, z zone.Zone) events {
	e := events{EventLine: line, calendar: c, zone: ownOr(line.Starts.Zone, z), budget: line.budget()}
	const clockChange, shortMonth = 3 * civil.Instant(civil.Hour), 4 * civil.SecondsPerDay
	for _, d := range [...]*Delta{&line.From, &line.To} {
		if d.months() != 0 {
			e.disorder = shortMonth + clockChange
		} else if d.Weeks != 0 || d.Days != 0 {
			e.disorder = max(e.disorder, clockChange)
		}
	}
	return e
}

// event returns the event that an occurrence at t would have. If it would have
// none, it starts tooEarly or ends tooLate. One that would outlast the year 9999
// ends with it.
func (e *events) event(t civil.Instant) interval {
	start, z := t, e.zone
	e.budget.Spend(e.From.cost() + e.To.cost())
	if e.From != (Delta{}) {
		start = e.calendar.addDelta(z, t, &e.From)
	}
	if e.Ends != nil {
		if e.ToDayEnd { // the last day may be the first
			t = z.Reach(z.Wall(t).Day().At(0))
		}
		var ok bool
		z = ownOr(e.Ends.Zone, z)
		if t, ok = seekAny(e.Ends.Series, z, t, civil.MaxInstant, forward); !ok {
			return interval{start, tooLate}
		}
	}
	var end civil.Instant
	if e.ToDayEnd {
		end = z.Reach((z.Wall(t).Day() + 1).At(0))
	} else if end = e.calendar.addDelta(z, t, &e.To); end == tooLate && !e.To.Business {
		end = z.Reach(civil.MaxWall + 1)
	}
	return interval{min(start, end), max(start, end)}
}

func exists(event interval) bool { return event.start != tooEarly && event.end != tooLate }

func (e *events) seek(t, limit civil.Instant, dir direction) (civil.Instant, bool) {
	if beyond(t, limit, dir) {
		return 0, false
	}
	return seekAny(e.Starts.Series, e.zone, t, limit, dir)
}

// A lateness is a test that later events pass if earlier ones do: that an event
// starts at start or later, or ends at end or later.
type lateness interval

func (l lateness) passes(event interval) bool {
	return event.start != tooEarly && (event.start >= l.start || event.end >= l.end)
}

// firstPassing returns the first occurrence from low to high whose event passes
// a test. It gallops from a guess, and then bisects.
func (e *events) firstPassing(test lateness, low, high, guess civil.Instant) (first civil.Instant, found bool) {
	for step := civil.Instant(1); low <= high; step = min(4*step, high-low+1) {
		guess = min(max(guess, low), high)
		if t, ok := e.seek(guess, low, backward); ok && test.passes(e.event(t)) {
			first, found, high = t, true, t-1
			guess = max(t-step, low+(high-low)/2)
			continue
		}
		t, ok := e.seek(guess+1, high, forward)
		if !ok {
			break
		}
		if test.passes(e.event(t)) {
			return t, true
		}
		low = t + 1
		guess = min(t+step, low+(high-low)/2)
	}
	return first, found
}

// threshold returns an instant before which no occurrence's event passes a test,
// and one from which all do. The test is of a time near t.
func (e *events) threshold(test lateness, t civil.Instant) (low, high civil.Instant) {
	guess := t
	if model := e.event(t); exists(model) {
		guess += min(test.start-model.start, test.end-model.end)
	}
	first, ok := e.firstPassing(test, civil.MinInstant, civil.MaxInstant, guess)
	if !ok {
		first = tooLate
	}
	if e.disorder == 0 {
		return first, first
	}
	if failing, ok := e.seek(first-1, civil.MinInstant, backward); ok {
		return failing - e.disorder, first + e.disorder
	}
	return first, first + e.disorder
}

// runEnd returns the last instant of the run that starts at t.
func (e *events) runEnd(t civil.Instant) civil.Instant {
	if e.disorder == 0 {
		return civil.MaxInstant
	}
	last := civil.MaxInstant
	for _, d := range [...]*Delta{&e.From, &e.To} {
		z, length := e.zone, civil.FullDay
		if d.Business {
			if z = ownOr(e.calendar.Zone, z); d.Days != 0 && !e.calendar.EvenDays() {
				length = civil.Hour // where such days lead depends on the hours
			}
		}
		span := z.Span(t)
		e.budget.Spend(2 * d.cost())
		last = min(last, span.End-1, t+civil.Instant(length-t.Wall(span.Offset).Clock()%length)-1)
		// Within a day, the sum falls back only where it meets a gap.
		moved := func(t civil.Instant) civil.Instant {
			sum, ok := Advance(z, t, d.months(), d.clockDays(), 0)
			if !ok {
				return sum
			}
			return sum - t
		}
		if by := moved(t); moved(last) != by {
			last = bisect(t, last, func(t civil.Instant) bool { return moved(t) != by }) - 1
		}
	}
	return last
}

// bisect returns the first instant that passes a test, between one that fails and one that passes.
func bisect(fails, passes civil.Instant, test func(civil.Instant) bool) civil.Instant {
	for passes-fails > 1 {
		if middle := fails + (passes-fails)/2; test(middle) {
			passes = middle
		} else {
			fails = middle
		}
	}
	return passes
}

// eventLasts reports whether any event of a line is under way at t. If so, they
// are all over by until, and some event is under way until then. If not, until is
// the next start, or is after civil.MaxInstant. Only business deltas need c.
func (c *Calendar) eventLasts(line *EventLine, z zone.Zone, t civil.Instant) (underWay bool, until civil.Instant) {
	if line.Ends == nil && !line.ToDayEnd && line.From == line.To {
		return false, tooLate // its events have no length
	}
	e := c.eventsOf(line, z)
	toCome := lateness{t + 1, tooLate}
	latestEnd, nextStart := tooEarly, tooLate
	// note takes account of the occurrences on either side of the first whose event is to come.
	note := func(first, low, high civil.Instant) {
		if at, ok := e.seek(first-1, low, backward); ok {
			if event := e.event(at); exists(event) {
				latestEnd = max(latestEnd, event.end)
			}
		}
		if first <= high {
			if event := e.event(first); exists(event) {
				nextStart = min(nextStart, event.start)
			}
		}
	}
	low, high := e.threshold(toCome, t)
	if e.disorder == 0 {
		note(low, civil.MinInstant, civil.MaxInstant)
	} else {
		high = min(high, civil.MaxInstant)
		for at, ok := e.seek(low, high, forward); ok; {
			last := e.runEnd(at)
			first, found := e.firstPassing(toCome, at, last, t)
			if !found {
				first = last + 1
			}
			note(first, at, last)
			at, ok = e.seek(last+1, high, forward)
		}
	}
	if latestEnd > t {
		return true, max(latestEnd, e.chainEnd(t))
	}
	return false, nextStart
}

// chainEnd strides over short events that each last until the next starts. It
// returns the end of the last in t's hour if they do so from t on, or else t.
func (e *events) chainEnd(t civil.Instant) civil.Instant {
	from, to := civil.Instant(e.From.seconds()), civil.Instant(e.To.seconds())
	lead, length := min(from, to), abs(to-from)
	if e.Ends != nil || e.From.Business || e.To.Business || e.disorder != 0 || length >= civil.Instant(civil.Hour) || nearEndOfTime(t) || nearEndOfTime(t-lead) {
		return t
	}
	t -= lead // now as if each event started at its occurrence
	end := t
	for i := range e.Starts.Series {
		s := &e.Starts.Series[i]
		if s.Step != nil || s.Moved != nil || s.During != nil || s.Limits.Except != nil || civil.Instant(s.Times.longestWaitInHour()) > length {
			continue
		}
		z := s.zoneOr(e.zone)
		span := z.Span(t)
		clock := t.Wall(span.Offset).Clock()
		hour := t - civil.Instant(clock%civil.Hour)
		first, last := hour+civil.Instant(s.Times.First()%civil.Hour), hour+civil.Instant(s.Times.Last()%civil.Hour)
		if span.Start <= first && first <= t && last < span.End && s.Times.Hours.Has(clock.Hour()) && s.has(z, first) && s.has(z, last) {
			end = max(end, last+length)
		}
	}
	return end + lead
}

// longestWaitInHour returns the longest from one of the times to the next in the same hour.
func (t *Times) longestWaitInHour() civil.Clock {
	longest := func(s Set) (step int) {
		for rest := s & (s - 1); rest != 0; s, rest = rest, rest&(rest-1) {
			step = max(step, rest.lowest()-s.lowest())
		}
		return step
	}
	return civil.Clock(max(longest(t.Seconds), 60*longest(t.Minutes)-t.Seconds.highest()+t.Seconds.lowest()))
}

// timeOfEnd returns the end of an event as a time, which stays within the year 9999.
func timeOfEnd(z zone.Zone, end civil.Instant) time.Time {
	if nearEndOfTime(end) && end == z.Reach(civil.MaxWall+1) {
		return end.In(z.Location()).Add(-time.Nanosecond)
	}
	return end.In(z.Location())
}
