package datetext

import (
	"slices"
	"strings"

	"github.com/periodgen/periodgen/internal/deltatext"
	"github.com/periodgen/periodgen/internal/words"
)

// deltaDate reads a delta as a date: "in 3 days at noon", "Friday 2 weeks ago".
func (o *Options) deltaDate(text string, tokens []token, r *Parsed) (bool, *Error) {
	colons := slices.IndexFunc(tokens, func(t token) bool { return t.isColons })
	if colons >= 0 {
		if err := o.checkColonDelta(text, tokens, &tokens[colons], r); err != nil {
			return true, err
		}
	}
	hasAmount := slices.ContainsFunc(tokens, func(t token) bool { return t.digits > 0 || t.is(words.IsCardinal|words.IsOne) })
	hasUnit := slices.ContainsFunc(tokens, func(t token) bool { return t.word.Is(words.IsUnit) })
	if !o.allows(Deltas) || !(hasAmount && hasUnit || colons >= 0) {
		return false, nil
	}
	rest := blank(text, r.clockSpan, r.atSpan, r.zoneSpan)
	all := tokens[0].to(tokens[len(tokens)-1].span)
	delta, err := o.readDelta(rest, deltatext.Options{Purpose: deltatext.ForDate})
	if err == nil {
		return true, o.setDeltaDate(delta, nil, all, r)
	}
	for i := range tokens {
		if !tokens[i].is(words.IsWeekday) || !o.allows(Weekdays) {
			continue
		}
		day := tokens[i].span
		if byteAt(text, int(day.end)) == '.' {
			day.end++
		}
		if i > 0 && tokens[i-1].is(words.IsOn|words.IsFiller) && !tokens[i-1].is(words.IsUnit) {
			day.start = tokens[i-1].start
		}
		if delta, ok := o.tryDelta(blank(rest, day)); ok {
			return true, o.setDeltaDate(delta, &tokens[i], all, r)
		}
	}
	// A month's name shows that a date was meant, so the delta's error would mislead.
	return !slices.ContainsFunc(tokens, func(t token) bool { return t.is(words.IsMonth) }), err
}

// checkColonDelta tells a delta such as +1:0:0 from a time or an offset with a slip in it.
func (o *Options) checkColonDelta(text string, tokens []token, t *token, r *Parsed) *Error {
	isSigned, isLong := t.gap&(gapPlus|gapDash) != 0, strings.Count(t.of(text), ":") > 2
	switch {
	case isSigned && !isLong && r.HasTime:
		return t.errorf("%s is not an offset", t.of(text)).fix("write one such as -05:00")
	case o.allows(Deltas) && (isSigned || isLong || slices.ContainsFunc(tokens, func(t token) bool { return t.is(words.IsBusiness) })):
		return nil
	}
	return t.errorf("%s is not a time", t.of(text)).fix("write two digits for minutes and seconds, or put a sign before a delta")
}

func (o *Options) setDeltaDate(delta writtenDelta, weekday *token, at span, r *Parsed) *Error {
	if hasClock(delta.Delta) && r.HasTime {
		return r.clockSpan.errorf("a delta with hours, minutes or seconds gives the time already").fix("remove one or the other")
	}
	how := relative{shift: delta.Delta, keepsClock: true}
	if weekday != nil {
		if hasClock(delta.Delta) || delta.Days != 0 {
			return weekday.errorf("a weekday goes only with weeks, months or years").fix("remove it")
		}
		how.pick, how.keepsClock, r.Weekday = inWeek, !o.Dialect5, weekday.word.Weekday
	}
	r.setRelative(how)
	r.doubt = delta.doubt
	if r.daySpan = at; how.keepsClock && !r.HasTime {
		r.Given |= gaveClock
	}
	return nil
}
