package check

import (
	"slices"
	"time"

	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/compiler/source"
	"github.com/periodgen/periodgen/internal/engine"
)

// This file bounds what a question about a period can cost.

// A search to the year 9999 looks at each set of days and each recurring event in
// every year, and an event's start may have to search the period that it is during.
const (
	maxSources    = 32 * recurringSource
	maxEventDepth = 2

	datedSource, recurringSource = 1, 8
)

// A periodCost counts a period's parts, and those of the periods that it refers to each time it does.
type periodCost struct {
	terms, events int
	sources       int
	eventDepth    int // of events that start during events
}

func (c *periodCost) add(inner periodCost, eventDepth int) {
	const plenty = 1 << 20
	c.terms, c.events, c.sources = min(c.terms+inner.terms, plenty), min(c.events+inner.events, plenty), min(c.sources+inner.sources, plenty)
	c.eventDepth = max(c.eventDepth, inner.eventDepth+eventDepth)
}

func (s *periodSet) cost(p *engine.Period) periodCost {
	cost, known := s.costs[p]
	if known {
		return cost
	}
	cost.terms, cost.events = len(p.Terms), len(p.Events)
	for _, term := range p.Terms {
		for _, test := range term.Tests {
			for _, inner := range test.Periods {
				cost.add(s.cost(inner), 0)
			}
			for _, days := range test.Days {
				if !term.Overnight {
					cost.sources += sourceCost(days)
				}
			}
		}
	}
	for _, line := range p.Events {
		cost.eventDepth = max(cost.eventDepth, 1)
		for i, series := range line.Starts.Series {
			if series.Limits.To == 0 && i == 0 {
				cost.sources += max(sourceCost(series.Days), datedSource)
			}
			if series.During != nil && i == 0 { // the series of a line share it
				cost.add(s.cost(series.During), 1)
			}
		}
	}
	s.costs[p] = cost
	return cost
}

// sourceCost is 0 for the calendar's own sets, which all periods share.
func sourceCost(days *engine.Days) int {
	if days == nil || days.Source == nil {
		return 0
	}
	set, ok := days.Source.(*engine.RuleDays)
	if !ok {
		return 0
	}
	for _, rule := range set.Rules {
		if rule.Dates == nil && rule.Last == 0 {
			return recurringSource
		}
	}
	return datedSource
}

func (s *periodSet) checkCost(p *engine.Period, t source.Text) error {
	switch cost := s.cost(p); {
	case cost.terms+cost.events > engine.MaxTerms:
		return t.Errorf("the period has more than the limit of %d sub-periods, counting those that it refers to", engine.MaxTerms).Help("join sub-periods that differ in one scale")
	case cost.sources > maxSources:
		return t.Errorf("the period has more than the limit of %d lists of recurring days and events", maxSources/recurringSource).
			Help("list the days that share their times together, or write them in scales such as mo and md")
	case cost.eventDepth > maxEventDepth:
		return t.Errorf("events start during one another deeper than the limit of %d", maxEventDepth).Help("write one of them as days and times")
	}
	return nil
}

// constant is engine.Constant, which saves questions a long search. Without events,
// a question can afford that search, so once a third of the budget has gone on
// them they get only a short look, and no file is refused for their number.
func (s *periodSet) constant(p *engine.Period) (holds, constant bool) {
	const shortLook = 3000
	look := func() { holds, constant = engine.Constant(p, civil.YearStart(recentYear).At(0).Instant(0)) }
	if budget := s.report.Budget(); s.cost(p).events == 0 {
		spent, _ := budget.Try(max(budget.Limit()/3-s.spentOnConstants, shortLook), look)
		s.spentOnConstants += spent
	} else {
		look()
	}
	return holds, constant
}

// checkDuring bounds what the periods of a line's "during" can cost.
func (c *checker) checkDuring(r *engine.Recurrence, t source.Text) error {
	if len(r.Series) == 0 || r.Series[0].During == nil {
		return nil
	}
	set, during := c.periodSet(), r.Series[0].During
	if err := set.checkCost(during, t); err != nil {
		return err
	}
	if set.cost(during).events > 0 || slices.ContainsFunc(r.Series, func(s engine.Series) bool { return s.Step != nil || s.Moved != nil }) {
		probe((&engine.Recurrence{Zone: r.Zone, Series: r.Series}).Next)
	}
	return nil
}

// probe searches from a few far-off years, so that the budget refuses a rule whose
// parts take too long to show that they never meet again.
func probe(next func(time.Time) time.Time) {
	for _, year := range []int{2500, 9000} {
		if next(civil.YearStart(year).At(0).Instant(0).In(time.UTC)).IsZero() {
			return
		}
	}
}
