package check

import (
	"strings"

	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/compiler/notation"
	"github.com/periodgen/periodgen/internal/compiler/notation/dayspec"
	"github.com/periodgen/periodgen/internal/compiler/source"
	"github.com/periodgen/periodgen/internal/engine"
)

// rangeEvent reads an event that is a run of days, or a day with a range of times.
// It reports false for a start alone.
func (c *checker) rangeEvent(context *notation.Context, t source.Text, q *notation.Qualifiers) (line engine.EventLine, ok bool, err error) {
	if isSymbolic(t) {
		return line, false, nil
	}
	days, times, hasTimes := cutClockRange(context, t)
	if spec, err := dayspec.Parse(context, t); err == nil {
		if !hasTimes {
			days, times, hasTimes = cutCompactRange(t)
		}
		if hasTimes && spec.HasTime {
			warnOfOffset(context, days, times, spec)
		}
		return line, false, nil
	}
	if r, ok, err := context.Stretch(t, false); ok && (r.From.Clock() != 0 || r.To.Clock() != 0) {
		line.Starts = c.dayTimes(context, engine.DayRule{Dates: []civil.Day{r.From.Day()}}, r.From.Clock(), q)
		line.Ends = c.dayTimes(context, engine.DayRule{Dates: []civil.Day{r.To.Day()}}, r.To.Clock(), &notation.Qualifiers{})
		return line, true, err
	}
	if from, to, ok := context.WeekSpan(t); ok && from != to {
		line.Starts = c.dayTimes(context, engine.DayRule{Weekdays: engine.SetOf(from.Weekday)}, from.Clock, q)
		line.Ends = c.dayTimes(context, engine.DayRule{Weekdays: engine.SetOf(to.Weekday)}, to.Clock, &notation.Qualifiers{})
		return line, true, c.checkOccurs(line.Starts, t)
	}
	if hasTimes {
		if line, ok, err = c.timedEvent(context, days, times, q); ok {
			return line, true, err
		}
	}
	if looksRecurring(t) {
		return line, false, nil
	}
	run, err := dayspec.ParseDays(context, t)
	if err != nil {
		_, otherErr := parseSchedule(context, t, new(*q), false)
		return line, otherErr != nil, err
	}
	line = c.runEvent(context, run, q)
	return line, true, c.checkOccurs(line.Starts, t)
}

// dayTimes returns the recurrence of one time of day on a rule's days.
func (c *checker) dayTimes(context *notation.Context, rule engine.DayRule, at civil.Clock, q *notation.Qualifiers) *engine.Recurrence {
	s := &notation.Schedule{Strands: []notation.Strand{{Days: []engine.DayRule{rule}, Times: engine.TimeOf(at)}}}
	if len(rule.Dates) == 1 && rule.Moves == nil {
		s.Strands[0].Limits = engine.Limits{From: rule.Dates[0].At(0), To: (rule.Dates[0] + 1).At(0)}
	}
	q.Apply(s)
	return c.eventTimes(context, s, at == 0)
}

// runEvent returns one event for each run or, if it has only some days of the week, for each of those.
func (c *checker) runEvent(context *notation.Context, run *dayspec.Days, q *notation.Qualifiers) engine.EventLine {
	if run.Weekdays != 0 || !run.IsRun() {
		return engine.EventLine{Starts: c.dayTimes(context, run.Rule, 0, q), ToDayEnd: true}
	}
	line := engine.EventLine{Starts: c.dayTimes(context, run.First.Rule, 0, q)}
	if run.Last == nil {
		line.To.Days = run.Length
	} else {
		line.Ends, line.ToDayEnd = c.dayTimes(context, run.Last.Rule, 0, &notation.Qualifiers{}), true
	}
	return line
}

// cutClockRange splits a range of times off the end of t.
func cutClockRange(c *notation.Context, t source.Text) (days, times source.Text, ok bool) {
	const longestRange = 6
	words := t.Fields()
	for i := max(len(words)-longestRange, 1); i < len(words); i++ {
		if c.ClockRangeAt(words[i:], false) == len(words)-i {
			return t.Before(words[i]), words[i].Through(t.End()), true
		}
	}
	return t, t.End(), false
}

// cutCompactRange is cutClockRange for "0900-1200", which anywhere but after a
// date could as well be years.
func cutCompactRange(t source.Text) (days, times source.Text, ok bool) {
	words := t.Fields()
	times = words[len(words)-1]
	from, to, ok := notation.CutClockRange(times)
	return t.Before(times), times, ok && len(words) > 1 && from.IsNumber() && from.Len() == len("0900") && to.Len() == from.Len()
}

// timedEvent reads "every Monday from 09:00 to 10:00", if the days have no times of their own.
func (c *checker) timedEvent(context *notation.Context, days, times source.Text, q *notation.Qualifiers) (line engine.EventLine, ok bool, err error) {
	s, _, err := parseWhen(context, days, new(*q))
	if err != nil || !isWholeDays(s) {
		return line, false, nil
	}
	r, err := context.ClockRange(times)
	if err != nil {
		return line, true, err
	}
	for i := range s.Strands {
		s.Strands[i].Times = engine.TimeOf(r.From)
		if limits := &s.Strands[i].Limits; limits.To != 0 {
			limits.To = ((limits.To - 1).Day() + 1).At(0)
		}
	}
	line.Starts = c.eventTimes(context, s, false)
	const nightEnds, nightStarts = 4 * civil.Hour, 23 * civil.Hour
	if r.From < nightEnds || r.To > nightStarts { // the clocks may change, so the end is not a length away
		line.Ends = c.dayTimes(context, engine.DayRule{}, r.To%civil.FullDay, &notation.Qualifiers{})
	} else {
		line.To.Hours, line.To.Minutes, line.To.Seconds = (r.To - r.From).Split()
	}
	if r.To-r.From == civil.FullDay {
		line.Ends, line.To = nil, engine.Delta{Days: 1}
	}
	return line, true, c.checkOccurs(line.Starts, days)
}

// warnOfOffset warns that the second of two times was read as a zone's offset,
// unless it is plainly meant as one.
func warnOfOffset(c *notation.Context, day, times source.Text, spec *dayspec.Spec) {
	from, to, _ := notation.CutClockRange(times)
	r, err := c.ClockBounds(times)
	hasSeconds := strings.Count(from.String(), ":") > strings.Count(to.String(), ":") && strings.Count(from.String(), ":") == 2
	if err != nil || hasSeconds || spec.Clock == r.From {
		return // in the last case it is the offset of the file's own zone
	}
	c.Report.Warn(day.Through(to).Errorf("%s is read as a zone's offset from UTC, not as the time at which the event ends", to.Quote()).
		Help(`write "%s from %v to %v"; for an offset, add the seconds of the start`, day, r.From, r.To%civil.FullDay))
}
