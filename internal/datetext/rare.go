package datetext

import "strings"

// readRare tries the forms that the scanner cannot make tokens of, on text that
// has failed with err. Coming last, they cost other text nothing and cannot
// change its meaning.
func (o *Options) readRare(text string, r *Parsed, err *Error) *Error {
	simpler := plain(text)
	*r = Parsed{}
	ok, rareErr := o.readMonotonic(simpler, r)
	if !ok {
		ok, rareErr = o.readEastAsian(simpler, r)
	}
	if !ok {
		ok, rareErr = o.readStandardDelta(simpler, r)
	}
	if !ok {
		ok, rareErr = o.readWithFixedPOSIXZone(simpler, r)
	}
	if !ok { // last, since it can leave r written though the text is not its kind
		ok, rareErr = o.readPeriodStamp(simpler, r)
	}
	if !ok {
		return err
	}
	return rareErr.relocate(text)
}

// readMonotonic reads what time.Now().String() returns, which ends as " m=+0.000012345" does.
func (o *Options) readMonotonic(text string, r *Parsed) (bool, *Error) {
	stamp, seconds, _ := strings.Cut(text, "=")
	point := 1 + digitsAt(seconds, 1)
	isSigned := byteAt(seconds, 0) == '+' || byteAt(seconds, 0) == '-'
	if !strings.EqualFold(stamp[max(len(stamp)-2, 0):], " m") || !isSigned ||
		byteAt(seconds, point) != '.' || digitsAt(seconds, point+1) != 9 || !atEnd(seconds, point+10) {
		return false, nil
	}
	return true, o.readPlain(stamp[:len(stamp)-2], r)
}

// readPeriodStamp reads a whole date and then a time with periods for its
// colons, as Oracle and DB2 write it: 01-MAR-27 09.45.10.000000 AM.
func (o *Options) readPeriodStamp(text string, r *Parsed) (bool, *Error) {
	for at := len("1/3/27 "); at < len(text); at++ {
		first := at + digitsAt(text, at)
		second := first + len(".45")
		if strings.IndexByte(" -_T", text[at-1]) < 0 || first == at || first > at+2 ||
			byteAt(text, first) != '.' || digitsAt(text, first+1) != 2 || byteAt(text, second) != '.' || digitsAt(text, second+1) != 2 {
			continue
		}
		// "Friday 13.03.26" is a date in the wrong order, and must not pass for a time.
		if !strings.ContainsAny(text[:at], "0123456789") {
			continue
		}
		err := o.readPlain(text[:first]+":"+text[first+1:second]+":"+text[second+1:], r)
		return err != nil || r.Year != 0 && !r.NeedsNow(), err
	}
	return false, nil
}

// readStandardDelta reads a duration of Go's or ISO 8601's as a date: "in P2D".
func (o *Options) readStandardDelta(text string, r *Parsed) (bool, *Error) {
	d, ok := o.tryDelta(text)
	if !ok || !d.isStandard || !o.allows(Deltas) {
		return false, nil
	}
	return true, o.setDeltaDate(d, nil, whole(text), r)
}
