package notation

import (
	"fmt"
	"reflect"

	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/engine"
)

// Unite returns series that fire when any of the given ones does, and cost less to search.
func (c *Context) Unite(all []engine.Series) []engine.Series {
	if len(all) == 1 {
		return all
	}
	share(all)
	return c.mergeDays(all)
}

// share gives the series that have the same days one set of them, and likewise
// one period to be during. The engine can then treat those series as one.
func share(all []engine.Series) {
	days, periods := map[string]*engine.Days{}, map[string]*engine.Period{}
	for i := range all {
		s := &all[i]
		if s.During != nil {
			key := ""
			for _, test := range s.During.Terms[0].Tests { // as Lower makes it
				key += fmt.Sprintf("%t %p ", test.Not, test.Periods[0])
			}
			if periods[key] == nil {
				periods[key] = s.During
			}
			s.During = periods[key]
		}
		if rules := rulesOf(s.Days); rules != nil {
			if key := fmt.Sprint(rules); days[key] == nil {
				days[key] = s.Days
			} else if sameRules(days[key], s.Days) {
				s.Days = days[key]
			}
		}
	}
}

// mergeDays makes one series of those that differ only in days which no other shares.
func (c *Context) mergeDays(all []engine.Series) (merged []engine.Series) {
	users := map[*engine.Days]int{}
	for i := range all {
		users[all[i].Days]++
	}
	type likeness struct {
		zone     string
		times    engine.Times
		from, to civil.Wall
		gap      engine.Gap
		fold     engine.Fold
		during   *engine.Period
	}
	positions, rules := map[likeness]int{}, map[int][]engine.DayRule{}
	for _, s := range all {
		own := rulesOf(s.Days)
		if own == nil || users[s.Days] > 1 || s.Step != nil || s.Moved != nil || s.Limits.Except != nil {
			merged = append(merged, s)
			continue
		}
		key := likeness{"", s.Times, s.Limits.From, s.Limits.To, s.Gap, s.Fold, s.During}
		if s.Zone != nil {
			key.zone = s.Zone.Name
		}
		i, known := positions[key]
		if !known {
			i, merged = len(merged), append(merged, s)
		}
		positions[key], rules[i] = i, append(rules[i], own...)
	}
	for i, united := range rules {
		if len(united) > len(rulesOf(merged[i].Days)) {
			merged[i].Days = c.DaySet(united...)
		}
	}
	return merged
}

// rulesOf returns the rules that define a set of days, if rules do.
func rulesOf(days *engine.Days) []engine.DayRule {
	if days != nil {
		if source, ok := days.Source.(*engine.RuleDays); ok {
			return source.Rules
		}
	}
	return nil
}

func sameRules(a, b *engine.Days) bool {
	return rulesOf(a) != nil && reflect.DeepEqual(rulesOf(a), rulesOf(b))
}
