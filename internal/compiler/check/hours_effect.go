package check

import (
	"slices"

	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/compiler/notation"
	"github.com/periodgen/periodgen/internal/compiler/source"
	"github.com/periodgen/periodgen/internal/engine"
)

// This file checks what the user's hours come to, once the holidays are known.

type hoursCheck struct {
	*checker
	rules              *engine.CalendarRules
	business, holidays *engine.Days

	days      []*engine.Days      // of each line, without its limits; made on first use
	byDate    map[civil.Day][]int // the lines that are one date
	recurring []int               // the other lines that do not depend on the calendar
}

// checkHoursApply reports lines that can have no effect.
func (c *checker) checkHoursApply() {
	var h *hoursCheck
	for i, line := range c.Calendar.Rules.Hours {
		entry := c.Hours[i]
		switch {
		case entry.Left.IsZero() || entry.Builtin != "" || entry.Imported || c.report.Full():
		case line.Kind == engine.WeeklyHours:
			c.checkWeekdaysLast(i)
		default:
			if h == nil {
				h = c.newHoursCheck()
			}
			h.check(i)
		}
	}
}

func (c *checker) newHoursCheck() *hoursCheck {
	rules := c.Calendar.Rules.Above(len(c.Calendar.Rules.Holidays))
	h := &hoursCheck{
		checker: c, rules: rules, business: businessDaysOf(rules), holidays: &engine.Days{Source: &engine.CalendarDays{Rules: rules, Kind: engine.HolidayDays}},
		days: make([]*engine.Days, len(rules.Hours)), byDate: map[civil.Day][]int{},
	}
	for i, line := range rules.Hours {
		switch r := line.Days; {
		case line.Kind == engine.WeeklyHours || engine.NeedCalendar(r):
		case len(r) == 1 && len(r[0].Dates) == 1 && r[0].Moves == nil:
			h.byDate[r[0].Dates[0]] = append(h.byDate[r[0].Dates[0]], i)
		default:
			h.recurring = append(h.recurring, i)
		}
	}
	return h
}

// checkWeekdaysLast warns of a weekday line that later ones leave no day.
func (c *checker) checkWeekdaysLast(i int) {
	lines := c.Calendar.Rules.Hours
	left := lines[i].Days[0].Weekdays
	c.user.Budget.Spend(len(lines) - i)
	for j := i + 1; j < len(lines); j++ {
		if later := &lines[j]; later.Kind == engine.WeeklyHours && later.Days[0].Moves == nil && covers(later.Limits, lines[i].Limits) {
			if left &^= later.Days[0].Weekdays; left == 0 {
				c.warnReplaced(i, j)
				return
			}
		}
	}
}

// covers reports whether outer allows all that inner does.
func covers(outer, inner engine.Limits) bool {
	both := notation.Intersect(outer, inner)
	return both.From == inner.From && both.To == inner.To && slices.Equal(both.Except, inner.Except)
}

func (c *checker) warnReplaced(i, by int) {
	fault := c.Hours[i].Left.Errorf("the line has no effect: the later one at %s replaces its hours", c.Hours[by].Left.Place())
	if lines := c.Calendar.Rules.Hours; c.Hours[i].Left.Is(c.Hours[by].Left.String()) && lines[i].Pattern != 0 && lines[by].Pattern != 0 && lines[i].Pattern != lines[by].Pattern {
		fault.Help(`to keep both, put the hours on one line, as in "09:00-12:00, 13:00-17:00"`)
	} else {
		fault.Help("the last line for a day wins; move this one below it, or remove it")
	}
	c.report.Warn(fault)
}

func (h *hoursCheck) check(i int) {
	line, at := &h.rules.Hours[i], h.Hours[i].Left
	h.report.WorkOn(at)
	if engine.NeedCalendar(line.Days) {
		if usesHolidays(line.Days) {
			h.checkHolidaysExist(line, at)
		}
		return
	}
	first, ok := h.recentDay(line.Days, line.Limits, nil)
	if !ok {
		h.report.Add(at.Errorf("these days never occur").Help("no date passes all the line's tests"))
		return
	}
	if by := -1; h.all(i, first, func(d civil.Day) bool { by = h.replacer(i, d, by); return by >= 0 }) {
		h.warnReplaced(i, by)
		return
	}
	if line.Pattern == 0 {
		return
	}
	if len(h.rules.Holidays) > 0 && h.all(i, first, h.holidays.Has) {
		fault := at.Errorf("the line has no effect: %v is a holiday, and holidays are closed", first)
		if name := h.rules.Name(h.rules.List(first, first)[0].Line); name == "" {
			fault.Help(`to open on it, give the holiday a name and write that in place of the date`)
		} else if line.Days[0].Dates != nil {
			fault.Help(`to open on it, write "%s since %v until %[2]v" in place of the date`, name, first)
		} else {
			fault.Help(`to open on it, write "%s" in place of the date`, name)
		}
		h.report.Warn(fault)
	} else if line.Kind == engine.YearlyHours {
		if _, ok := h.firstDay(notation.WithMoves(line.Days, []engine.Move{{Op: engine.KeepBusiness}}), line.Limits, h.weeklyDays()); !ok {
			h.report.Warn(at.Errorf("the line has no effect: it changes only open days, and these are always closed").
				Help(`name their days of the week, as in "Sat in Jul-Aug", or give each date with its year`))
		}
	}
}

func (h *hoursCheck) checkHolidaysExist(line *engine.HoursLine, at source.Text) {
	ok := len(h.rules.Holidays) > 0
	if ok {
		_, ok = h.recentDay(line.Days, line.Limits, h.business)
	}
	if !ok {
		h.report.Warn(at.Errorf("the line has no effect: no holiday gives it a day").Help("add the holidays in *Holidays or with Use, or remove the line"))
	}
	h.report.Add(checkRunsGoForward(at, line.Days, h.business))
}

func (h *hoursCheck) daysOf(i int) *engine.Days {
	if h.days[i] == nil {
		h.days[i] = &engine.Days{Source: h.ruleDays(h.rules.Hours[i].Days, nil)}
	}
	return h.days[i]
}

// all reports whether line i's days pass a test, from its day first on through every kind of year.
func (h *hoursCheck) all(i int, first civil.Day, passes func(civil.Day) bool) bool {
	if !passes(first) {
		return false
	}
	line := &h.rules.Hours[i]
	if r := line.Days; len(r) == 1 && len(r[0].Dates) == 1 {
		return true
	}
	from, to := max(first-366, civil.MinDay), min(first+28*366, civil.MaxDay)
	for n := range h.daysOf(i).Count(from, to) {
		h.user.Budget.Spend(5)
		if d, _ := h.daysOf(i).Nth(from, n); allows(line.Limits, d) && !passes(d) {
			return false
		}
	}
	return true
}

func allows(l engine.Limits, d civil.Day) bool {
	first, last := l.Bounds()
	w := d.At(0)
	return first <= w && w <= last && !slices.ContainsFunc(l.Except, func(r engine.WallRange) bool { return r.From <= w && w < r.To })
}

// replacer returns a later line that undoes all that line i does to a day, or -1.
// It tries the likely one first.
func (h *hoursCheck) replacer(i int, d civil.Day, likely int) int {
	line := &h.rules.Hours[i]
	replaces := func(j int) bool {
		later := &h.rules.Hours[j]
		// A line that changes only open days still needs one that opens or closes them.
		setsAll := later.Kind == engine.DatedHours || later.Kind == engine.YearlyHours && (later.Pattern == 0 || line.Kind == engine.YearlyHours && line.Pattern != 0)
		return j > i && setsAll && allows(later.Limits, d)
	}
	h.user.Budget.Spend(len(h.byDate[d]))
	if k := slices.IndexFunc(h.byDate[d], replaces); k >= 0 {
		return h.byDate[d][k]
	}
	if likely >= 0 && replaces(likely) && h.daysOf(likely).Has(d) {
		return likely
	}
	later, _ := slices.BinarySearch(h.recurring, i+1)
	for _, j := range h.recurring[later:] {
		if h.user.Budget.Spend(1); replaces(j) && h.daysOf(j).Has(d) {
			return j
		}
	}
	return -1
}
