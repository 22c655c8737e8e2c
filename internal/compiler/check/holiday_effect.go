package check

import (
	"slices"

	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/compiler/notation"
	"github.com/periodgen/periodgen/internal/compiler/notation/dayspec"
	"github.com/periodgen/periodgen/internal/compiler/source"
	"github.com/periodgen/periodgen/internal/engine"
)

// This file checks what the holidays come to, once all are read.

func (c *checker) checkHolidaysOccur() {
	rules := c.Calendar.Rules
	for i, line := range rules.Holidays {
		entry := c.Holidays[i]
		if entry.Builtin != "" || c.report.Full() {
			continue
		}
		c.report.WorkOn(entry.Left)
		above := func() *engine.Days { return businessDaysOf(rules.Above(i)) }
		if !entry.Imported && engine.NeedCalendar(line.Days) && (line.Limits.From != 0 || line.Limits.To != 0) {
			c.warnOfLostHoliday(entry, above())
		}
		if !usesHolidays(line.Days) {
			_, ok := c.firstDay(line.Days, line.Limits, c.weeklyDays())
			if !ok && engine.NeedCalendar(line.Days) { // it may depend on the holidays above it
				_, ok = c.firstDay(line.Days, line.Limits, above())
			}
			if !ok {
				c.report.Add(entry.Left.Errorf("the holiday never occurs").Help("no date passes all its tests; look for a day that its month lacks, or for qualifiers that leave nothing"))
			}
			continue
		}
		if c.report.Failed() { // a holiday that it names may be missing
			continue
		}
		if _, ok := c.recentDay(line.Days, line.Limits, above()); !ok {
			c.report.Add(entry.Left.Errorf("the holiday never occurs").Help("no date passes all its tests; see that the holidays it counts from exist in its years"))
		}
		c.report.Add(checkRunsGoForward(entry.Left, line.Days, above()))
	}
}

// checkNamesakes warns of a date whose words are also the name of a holiday that
// falls on other days, since the writer may have meant the holiday.
func (c *checker) checkNamesakes() {
	const halfYear = 180
	first, last := civil.YearStart(recentYear), civil.YearStart(recentYear+10)
	for _, n := range c.holidayNames.Namesakes {
		if c.report.Failed() {
			return
		}
		c.report.WorkOn(n.At)
		dates, holiday := c.user.DaySet(n.Date), c.user.DaySet(engine.DayRule{Holidays: &engine.HolidaySet{Names: c.holidayNames.Find(n.At)}})
		for i := range dates.Count(first, last) {
			if d, _ := dates.Nth(first, i); !holiday.Has(d) && holiday.Count(d-halfYear, d+halfYear) > 0 {
				c.report.Warn(n.At.Errorf("%s is read as a date, such as %v, but the holiday of that name is not on that day", n.At.Quote(), d).
					Help("to count from the holiday, give it another name or write its dates; to keep the date, write its day and month"))
				break
			}
		}
	}
}

// usesHolidays reports whether any of the rules counts from holidays.
func usesHolidays(rules []engine.DayRule) bool { return len(holidaySets(rules)) > 0 }

func holidaySets(rules []engine.DayRule) (sets []*engine.HolidaySet) {
	for i := range rules {
		for r := range rules[i].Parts {
			if r.Holidays != nil {
				sets = append(sets, r.Holidays)
			}
		}
	}
	return sets
}

// checkRunsGoForward is the check of a run's ends that has to wait for the holidays.
func checkRunsGoForward(t source.Text, rules []engine.DayRule, business *engine.Days) error {
	for _, r := range rules {
		if r.Run == nil {
			continue
		}
		if start, end, found := dayspec.FindBackwards(r.Run, business); found {
			return dayspec.Backwards(t, start, end)
		}
	}
	return nil
}

func businessDaysOf(rules *engine.CalendarRules) *engine.Days {
	return &engine.Days{Source: &engine.CalendarDays{Rules: rules}}
}

// weeklyDays returns the business days as they would be without holidays.
func (c *checker) weeklyDays() *engine.Days {
	if c.weekly == nil {
		c.weekly = businessDaysOf(c.Calendar.Rules.Above(0))
	}
	return c.weekly
}

// checkRivals warns of a line that an earlier one with its name beats in every
// year of the tables. Rivals with an end or a start leave it the other years.
func (c *checker) checkRivals() {
	rules := c.Calendar.Rules
	var contenders []int
	var groups []int
	for i, line := range rules.Holidays {
		if line.Group != 0 && c.Holidays[i].Builtin == "" && slices.Contains(groups, line.Group) {
			contenders = append(contenders, i)
		} else if line.Group != 0 && endless(line) {
			groups = append(groups, line.Group)
		}
	}
	if contenders == nil || c.report.Failed() {
		return
	}
	first, last := c.TableDays()
	last = max(last, min(first+28*366, civil.MaxDay)) // every kind of year
	wins := make([]bool, len(rules.Holidays))
	for _, h := range rules.Above(len(rules.Holidays)).List(first, last) {
		wins[h.Line/2] = true
	}
	for _, i := range contenders {
		line := rules.Holidays[i]
		inTables := notation.Intersect(line.Limits, engine.Limits{From: first.At(0), To: last.At(0)})
		if _, occurs := c.firstDay(line.Days, inTables, c.weeklyDays()); occurs && !wins[i] {
			c.report.Warn(c.Holidays[i].Left.Errorf("the line has no effect: an earlier one named %s gives a date every year, and the first wins", c.Holidays[i].Right.Quote()).
				Help("give this day a name of its own, or end the earlier line with until"))
		}
	}
}

func endless(line engine.HolidayLine) bool {
	bounded := func(r engine.DayRule) bool { return r.First != 0 || r.Last != 0 || r.Dates != nil }
	return line.Limits.From == 0 && line.Limits.To == 0 && !slices.ContainsFunc(line.Days, bounded)
}
