package datetext

import (
	"strings"
	"time"

	"github.com/periodgen/periodgen/calendar"
	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/zone"
)

// Parse reads a date, a time or both, or a holiday of o.Calendar, and resolves
// it. It also returns the fields that the text gave. Any error is an *Error.
func Parse(text string, o *Options) (time.Time, Fields, error) {
	var r Parsed
	if o.readStamp(text, &r) {
		if t, err := o.resolve(text, &r); err == nil {
			return t, r.Given, nil
		}
	}
	return o.parseAny(text)
}

func (o *Options) parseAny(text string) (time.Time, Fields, error) {
	var r Parsed
	if err := o.readAny(text, &r); err != nil {
		return time.Time{}, 0, err.in(text)
	}
	t, err := o.settle(text, &r)
	if err != nil {
		return time.Time{}, 0, err.inOriginal(text)
	}
	if err := o.question(text, &r); err != nil {
		return time.Time{}, 0, err
	}
	return t, r.Given, nil
}

// settle is resolve with the steps that are only for Parse and its kin.
func (o *Options) settle(text string, r *Parsed) (t time.Time, err *Error) {
	if end := r.MonthEnd(); end != 0 {
		r.Clock = end
	}
	if o.Future {
		t, err = o.resolveAhead(text, r)
	} else {
		t, err = o.resolve(text, r)
	}
	if err != nil || r.move == nil {
		return t, err
	}
	return r.move.from(t, o)
}

// ParseDate is Parse for a day without a time.
func ParseDate(text string, o *Options) (calendar.Date, error) {
	var r Parsed
	if err := o.readAny(text, &r); err != nil {
		return calendar.Date{}, err.in(text)
	}
	if r.HasTime {
		return calendar.Date{}, r.clockSpan.errorf("a date alone takes no time of day").fix("remove it, or parse the text as a time").inOriginal(text)
	}
	var err *Error
	day := r.date
	switch {
	case r.isInstant() || r.move != nil || o.Future && r.Year == 0:
		var t time.Time
		t, err = o.settle(text, &r)
		if o.Dialect5 && r.Location != nil && !r.isInstant() {
			t = t.In(r.Location) // the day as written, not as converted
		}
		day = civil.WallOf(t).Day()
	case day == 0:
		day, err = o.day(&r, o.now())
	}
	if err != nil {
		return calendar.Date{}, err.inOriginal(text)
	}
	if err := o.question(text, &r); err != nil {
		return calendar.Date{}, err
	}
	return calendar.NewDate(day.Date()), nil
}

// ParseTimeOn is Parse for a time of day alone, which it puts on the given day,
// or on today if that is zero.
func ParseTimeOn(text string, day calendar.Date, o *Options) (time.Time, error) {
	var r Parsed
	if err := o.readTime(text, &r); err != nil {
		return time.Time{}, err.in(text)
	}
	if !day.IsZero() {
		r.date = civil.DayOf(day.Date())
	}
	t, err := o.settle(text, &r)
	if err != nil {
		return time.Time{}, err.inOriginal(text)
	}
	if err := o.question(text, &r); err != nil {
		return time.Time{}, err
	}
	return t, nil
}

// Resolve returns the time that r names, taking what r leaves out from o.Now and
// o.Location. The text is what r was read from. Any error is an *Error.
func Resolve(text string, r Parsed, o *Options) (time.Time, error) {
	if r.Form != Named {
		r.date = 0 // the caller may have changed the fields
	}
	t, err := o.resolve(text, &r)
	return t, err.inOriginal(text)
}

// inOriginal is in for an error whose place is in plain(text).
func (e *Error) inOriginal(text string) error {
	if e != nil && plain(text) != text {
		e.relocate(text)
	}
	return e.in(text)
}

func (o *Options) readAny(text string, r *Parsed) *Error {
	err := o.readDayOrHoliday(text, r)
	if err != nil && o.allows(Deltas|Moved) && len(text) <= MaxLength {
		if ok, movedErr := o.readMoved(plain(text), r); ok {
			return movedErr.relocate(text)
		}
	}
	return err
}

func (o *Options) readDayOrHoliday(text string, r *Parsed) *Error {
	err := o.read(text, r)
	if (err != nil || r.isEdge) && o.Calendar != nil && o.allows(Holidays) && len(text) <= MaxLength {
		var holiday Parsed
		if ok, holidayErr := o.readHoliday(plain(text), &holiday); ok {
			*r = holiday
			return holidayErr.relocate(text)
		}
	}
	return err
}

// isInstant reports whether r names a moment whatever the zone: now, in 2 hours.
func (r *Parsed) isInstant() bool {
	return r.Form == Epoch || r.Form == Relative && !r.HasTime && r.relative.keepsClock && r.relative.pick == sameDay
}

func (o *Options) resolve(text string, r *Parsed) (time.Time, *Error) {
	if o.IgnoreZone {
		r.Location, r.isFixed, r.abbr, r.label = nil, false, nil, nil
	}
	if r.isInstant() {
		return o.instant(r)
	}
	day, clock, nanosecond := r.date, r.Clock, int(r.Nanosecond)
	takesClock := !r.HasTime && (o.DefaultNow && !r.isISO && r.Given&GaveDay != 0 || r.Form == Relative && r.relative.keepsClock)
	if day == 0 || takesClock || r.clockFrom != 0 {
		now := o.now()
		var err *Error
		if day, err = o.day(r, now); err != nil {
			return time.Time{}, err
		}
		if current := civil.WallOf(now).Clock(); takesClock {
			clock, nanosecond = current, now.Nanosecond()
		} else if r.clockFrom != 0 {
			clock += current - current%r.clockFrom
		}
	}
	wall := day.At(clock)
	if !wall.Valid() {
		return time.Time{}, outOfRange(spanOf(0, len(plain(text))))
	}
	instant, loc, err := o.place(text, wall, takesClock, r)
	if err != nil {
		return time.Time{}, err
	}
	if o.Dialect5 {
		return inRange(time.Unix(int64(instant), int64(nanosecond)).In(o.location()), r)
	}
	return time.Unix(int64(instant), int64(nanosecond)).In(loc), nil
}

func inRange(t time.Time, r *Parsed) (time.Time, *Error) {
	if !civil.WallOf(t).Valid() {
		return time.Time{}, outOfRange(r.daySpan)
	}
	return t, nil
}

func (o *Options) instant(r *Parsed) (time.Time, *Error) {
	t := min(max(r.epoch, civil.MinInstant), civil.MaxInstant).In(o.location()).Add(time.Duration(r.Nanosecond))
	if r.Form == Relative {
		var err error
		if t, err = r.relative.shift.AddTo(o.now(), o.Calendar); err != nil {
			return time.Time{}, r.daySpan.errorf("%v", err)
		}
		if err := r.checkWeekday(civil.WallOf(t).Day()); err != nil {
			return time.Time{}, err
		}
	}
	if r.Location != nil && !o.Dialect5 {
		t = t.In(r.Location)
	}
	return inRange(t, r)
}

// day finds the day that r names.
func (o *Options) day(r *Parsed, now time.Time) (day civil.Day, err *Error) {
	today := civil.WallOf(now)
	switch {
	case r.date != 0:
		return r.date, nil
	case r.Year == 0 && !today.Valid():
		return 0, outOfRange(r.daySpan)
	case r.Form == NoDay:
		return today.Day(), nil
	case r.Form == Relative:
		day, err = o.relativeDay(r, today.Day())
	case r.Year == 0:
		day, err = o.dayOrError(r, r.Form, today.Day().Year(), r.Month)
	default:
		day, err = o.dayOrError(r, r.Form, r.Year, r.Month)
	}
	if err != nil {
		return 0, err
	}
	if !day.Valid() {
		return 0, outOfRange(r.daySpan)
	}
	return day, r.checkWeekday(day)
}

func (o *Options) relativeDay(r *Parsed, day civil.Day) (civil.Day, *Error) {
	how := r.relative
	if how.shift != (calendar.Delta{}) {
		// Only the day matters. UTC skips none, but business days are in the calendar's zone.
		loc := time.UTC
		if how.shift.Business {
			loc = o.location()
		}
		shifted, err := how.shift.AddTo(calendar.NewDate(day.Date()).Start(loc), o.Calendar)
		if err != nil {
			return 0, r.daySpan.errorf("%v", err)
		}
		day = civil.WallOf(shifted.In(loc)).Day()
	}
	switch how.pick {
	case inWeek:
		return day.OnOrBefore(o.weeks().First).OnOrAfter(r.Weekday), nil
	case nextWeekday:
		return (day + 1).OnOrAfter(r.Weekday), nil
	case previousWeekday:
		return (day - 1).OnOrBefore(r.Weekday), nil
	case nextBusinessDay:
		return o.businessDay(day, 1, r)
	case previousBusinessDay:
		return o.businessDay(day, -1, r)
	case inMonth:
		return o.dayOrError(r, how.form, day.Year(), day.Month())
	case inYear:
		return o.dayOrError(r, how.form, day.Year(), r.Month)
	case inDecade:
		return o.dayOrError(r, how.form, day.Year()/10*10+r.Year, 0)
	}
	return day, nil
}

func (o *Options) businessDay(from civil.Day, n int, r *Parsed) (civil.Day, *Error) {
	day := o.Calendar.AddBusinessDays(calendar.NewDate(from.Date()), n)
	if day.IsZero() {
		return 0, r.daySpan.errorf("the calendar has no such business day")
	}
	return civil.DayOf(day.Date()), nil
}

// place finds when the clocks of r's zone show wall.
func (o *Options) place(text string, wall civil.Wall, isImplied bool, r *Parsed) (civil.Instant, *time.Location, *Error) {
	loc := r.Location
	switch {
	case r.abbr != nil && !r.abbr.isUniversal():
		return o.placeAbbreviation(wall, r)
	case r.label != nil:
		instant := wall.Instant(r.offset)
		if actual := zone.Of(r.label).Offset(instant); actual != r.offset && !r.isZulu {
			return 0, nil, r.zoneSpan.errorf("%v is at %s then, not %s", r.label, offsetName(actual), offsetName(r.offset)).fix("remove one of them")
		}
		return instant, r.label, nil
	case r.isFixed:
		return wall.Instant(r.offset), loc, nil
	case loc == nil:
		loc = o.location()
	}
	if loc == time.UTC {
		return wall.Instant(0), loc, nil
	}
	z := zone.Of(loc)
	if !r.HasTime && !isImplied {
		return z.Reach(wall), loc, nil
	}
	reading := z.Resolve(wall)
	switch isFold := reading.First != reading.Last; {
	case reading.Gap && wall.Clock() == 0:
		return z.Reach(wall), loc, nil
	case reading.Gap && !o.ShiftGap && !isImplied:
		return 0, nil, r.clockSpan.errorf("%v does not exist in %v: the clocks skip it", wall, loc).fix("give a time after the change, or an offset")
	case isFold && !r.zoneSpan.isEmpty() && showsName(reading.First, loc, r.zoneSpan.of(plain(text))):
		return reading.First, loc, nil
	case isFold && o.Strict && !isImplied:
		return 0, nil, r.clockSpan.errorf("%v happens twice in %v", wall, loc).fix("add an offset")
	case o.FirstInFold:
		return reading.First, loc, nil
	}
	return reading.Last, loc, nil
}

func showsName(t civil.Instant, loc *time.Location, name string) bool {
	shown, _ := t.In(loc).Zone()
	return strings.EqualFold(shown, name)
}

// placeAbbreviation prefers the caller's own zone if that goes by the
// abbreviation at the time, then the abbreviation's home, then its bare offset.
func (o *Options) placeAbbreviation(wall civil.Wall, r *Parsed) (civil.Instant, *time.Location, *Error) {
	a, instant := r.abbr, wall.Instant(r.offset)
	hasOffset := int(r.zoneSpan.end-r.zoneSpan.start) > len(a.name)
	home := a.locations().home
	if own := o.location(); own != time.UTC {
		name, offset := instant.In(own).Zone()
		if name == a.name && civil.Offset(offset) == r.offset {
			return instant, own, nil
		}
		if a.others != nil && !hasOffset {
			if t, ok := a.shownIn(own, wall); ok {
				return t, own, nil
			}
		}
	}
	if o.Strict && a.isAmbiguous && !hasOffset {
		return 0, nil, r.zoneSpan.errorf("%s names more than one zone", a.name).fix("write an offset, or a name such as %s", a.home)
	}
	if home == nil {
		return instant, r.Location, nil
	}
	if home.Zone().Offset(instant) == r.offset {
		return instant, home.Location(), nil
	}
	if a.others != nil && !hasOffset {
		if t, ok := a.shownIn(home.Location(), wall); ok {
			return t, home.Location(), nil
		}
	}
	return instant, r.Location, nil
}

// shownIn finds when loc's clocks show wall under one of a's other meanings.
func (a *abbreviation) shownIn(loc *time.Location, wall civil.Wall) (civil.Instant, bool) {
	for _, minutes := range a.others {
		t := wall.Instant(60 * civil.Offset(minutes))
		if name, offset := t.In(loc).Zone(); name == a.name && offset == 60*int(minutes) {
			return t, true
		}
	}
	return 0, false
}
