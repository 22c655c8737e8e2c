package engine

import (
	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/zone"
)

// Ten thousand years hold few kinds of year, so a tally counts once for all of
// those with one fingerprint. Moved readings and steps of days have none.

// yearAt returns the year that a zone's clocks have reached by t.
func yearAt(z zone.Zone, t civil.Instant) stint {
	for year := z.Wall(t).Day().Year(); ; year++ { // twice, if a fold leads back into the year before
		start := civil.YearStart(year).At(0)
		if y := (stint{z.Reach(start), z.Reach(civil.YearStart(year + 1).At(0)), start, true}); t < y.to {
			return y
		}
	}
}

func (y *tally) countYear(year stint) int64 {
	y.wake(year.to)
	key, ok := y.fingerprint(year)
	if !ok {
		return y.countDays(year.from, year.to)
	}
	n, known := y.years[key]
	if !known {
		n = y.countDays(year.from, year.to)
		y.years[key] = n
	}
	return n
}

// fingerprint describes the layers that are awake, less those that can sleep all year.
func (y *tally) fingerprint(year stint) (f fingerprint, ok bool) {
	const yearCost, layerCost = 30, 24
	y.budget.Spend(yearCost)
	for _, l := range y.awake {
		if !l.isRegular() || l.During != nil && (l.duringClock.Zone != y.layers[0].spans.zone || !year.wall.Valid()) {
			return f, false
		}
	}
	for _, l := range y.awake {
		y.budget.Spend(layerCost)
		if l.strokable {
			l.enter(year.from)
			l.restFrom(year.from)
		}
	}
	y.doze(year.from, year.to)
	f.add(int64(year.length()))
	var spans *spanCache
	var readings WallRange
	for _, l := range y.awake {
		if f.add(int64(l.number)); l.spans != spans {
			spans, readings = l.spans, f.addClock(&zoneCursor{Zone: l.spans.zone}, year.from, year.to)
		}
		f.addReadings(l.Series, spans.zone, readings, year.from, year.to)
		if l.During != nil {
			survey := l.During.borrowSurvey(spans.zone)
			period := survey.fingerprint(year)
			l.During.returnSurvey(survey)
			f.addSets(Set(period[0]), Set(period[1]))
		}
	}
	return f, true
}
