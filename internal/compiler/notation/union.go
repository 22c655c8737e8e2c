package notation

import (
	"fmt"
	"reflect"

	"github.com/periodgen/periodgen/internal/engine"
)

// Share gives the series of a union that have the same days one set of them, and
// likewise one period to be during. The engine can then treat those series as one.
func Share(all []engine.Series) {
	if len(all) == 1 {
		return
	}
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
		if s.Days == nil {
			continue
		}
		if source, ok := s.Days.Source.(*engine.RuleDays); ok {
			if key := fmt.Sprint(source.Rules); days[key] == nil {
				days[key] = s.Days
			} else if sameRules(days[key], s.Days) {
				s.Days = days[key]
			}
		}
	}
}

func sameRules(a, b *engine.Days) bool {
	x, _ := a.Source.(*engine.RuleDays)
	y, _ := b.Source.(*engine.RuleDays)
	return x != nil && y != nil && reflect.DeepEqual(x.Rules, y.Rules)
}
