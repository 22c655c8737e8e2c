package check

import (
	"cmp"
	"slices"

	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/engine"
)

// This file readies checked rules for questions. Their tables fill as they are
// asked, so this changes no answer, only what an answer costs.

func (p *Program) ready() {
	c := p.Calendar
	p.rehearse()
	for _, r := range p.Recurrences {
		p.readyRecurrence(r.Rule)
	}
	for _, event := range c.EventLines {
		p.readyRecurrence(event.Starts)
		if event.Ends != nil {
			p.readyRecurrence(event.Ends)
		}
	}
	for _, days := range []*engine.Days{c.BusinessDays, c.HolidayDays} {
		p.readyDays(days)
	}
}

// rehearse asks a calendar of many rules what a program would, so that the budget
// refuses one whose everyday questions are too costly. Loading alone would not show it.
func (p *Program) rehearse() {
	const fewRules, decade = 100, 3653
	rules, own := p.Calendar.Rules, 0
	for i, line := range rules.Holidays {
		if p.Holidays[i].Builtin == "" {
			own += len(line.Days)
		}
	}
	for i, line := range rules.Hours {
		if p.Hours[i].Builtin == "" {
			own += len(line.Days)
		}
	}
	if start := civil.YearStart(recentYear); own > fewRules {
		rules.List(start, start+decade)
	}
}

// readyDays drops what the checks tabulated, which is seldom of the years that
// programs ask about.
func (p *Program) readyDays(days *engine.Days) {
	if days != nil {
		days.Forget()
		days.SetYears(p.Settings.FirstYear, p.Settings.LastYear)
	}
}

func (p *Program) readyRecurrence(r *engine.Recurrence) {
	if len(r.Series) > 1 {
		sortSeries(r.Series)
	}
	for i := range r.Series {
		for s := &r.Series[i]; ; s = &s.Moved.Source {
			// The calendar's own sets may be in use by other rules.
			if s.Days != p.Calendar.BusinessDays && s.Days != p.Calendar.HolidayDays {
				p.readyDays(s.Days)
			}
			if s.Moved == nil {
				break
			}
		}
	}
}

// sortSeries puts first the series that fires most.
func sortSeries(all []engine.Series) {
	type rated struct {
		series engine.Series
		perDay float64
	}
	list := make([]rated, len(all))
	for i := range all {
		list[i] = rated{all[i], perDay(&all[i])}
	}
	slices.SortStableFunc(list, func(a, b rated) int { return cmp.Compare(b.perDay, a.perDay) })
	for i := range list {
		all[i] = list[i].series
	}
}

// perDay estimates how often a series fires, from one year.
func perDay(s *engine.Series) float64 {
	const days = 366
	if s.Days == nil {
		return s.MostPerDay()
	}
	from, _ := s.Limits.Bounds()
	first := max(from.Day(), civil.YearStart(recentYear))
	return s.MostPerDay() * float64(s.Days.Count(first, first+days)) / days
}
