package datetext

import "strings"

// looseISO reads version 5's ISO forms, in which any dash may be left out, and
// a field before a dash may have one digit: 1998-0820, 98-8-20, 199808.
func (o *Options) looseISO(text string, at int, r *Parsed) (bool, *Error) {
	d, end, ok := o.looseDate(text, at)
	if !ok {
		return false, nil
	}
	if !atEnd(text, end) {
		if d.day.digits == 0 && d.yearDay.digits == 0 && d.weekday.digits == 0 {
			return false, nil
		}
		if matched, err := o.looseTime(text, end, r); !matched || err != nil {
			return matched, err
		}
	}
	return true, o.setISODate(text, &d, spanOf(at, end), r)
}

func (o *Options) looseDate(text string, at int) (d isoDigits, end int, ok bool) {
	end = at
	take := func(n *isoNumber, most int) bool {
		start := end
		if end > at && byteAt(text, end) == '-' {
			start++
		}
		digits := min(digitsAt(text, start), most)
		if digits > 0 {
			*n, end = isoNumber{int16(valueOf(text[start : start+digits])), int16(digits)}, start+digits
		}
		return digits > 0
	}
	run := digitsAt(text, at)
	switch {
	case run == 2 && digitsAt(text, at+3) <= 2 && hasYearLast(text, at+3):
		return d, 0, false
	case run == 2 || run == 5:
		take(&d.year, 2)
	case run >= 4:
		take(&d.year, 4)
	default:
		return d, 0, false
	}
	rest := strings.TrimPrefix(text[end:], "-")
	switch {
	case byteAt(rest, 0)|0x20 == 'w' && isDigit(byteAt(rest, 1)):
		end = len(text) - len(rest) + 1
		take(&d.week, 2)
		take(&d.weekday, 1)
	case digitsAt(rest, 0) == 3:
		take(&d.yearDay, 3)
	default:
		_ = take(&d.month, 2) && take(&d.day, 2)
	}
	if o.Dialect5 {
		return d, end, true
	}
	// Version 6 has its own meanings for digits without dashes, and for YY-MM.
	return d, end, strings.Contains(text[at:end], "-") && (d.year.digits == 4 || d.day.digits > 0)
}

// hasYearLast reports whether text[at:] is the 05-2009 of 03-05-2009.
func hasYearLast(text string, at int) bool {
	at += digitsAt(text, at)
	return byteAt(text, at) == '-' && digitsAt(text, at+1) == 4 && byteAt(text, at+5) != ':'
}

// looseTime reads an ISO time, or one with dashes for its colons, or with a
// fraction of a second that follows without a point.
func (o *Options) looseTime(text string, at int, r *Parsed) (bool, *Error) {
	if byteAt(text, at) == '-' || byteAt(text, at)|0x20 == 't' {
		at++
	} else if !isDigit(text[at]) {
		return false, nil
	}
	var c clockDigits
	i := at
	for ; c.count < len(c.fields) && isDigit(byteAt(text, i)); c.count++ {
		n := min(digitsAt(text, i), 2)
		c.fields[c.count] = valueOf(text[i : i+n])
		if i += n; c.count < 2 && byteAt(text, i) == '-' && digitsAt(text, i+1) > 0 && digitsAt(text, i+1) <= 2 {
			i++
		}
	}
	if c.count == len(c.fields) {
		i = c.readFraction(text, i, i)
	}
	if c.count > 0 && atEnd(text, i) {
		return true, r.setClock(c, spanOf(at, i))
	}
	return o.isoTime(text, at, r)
}
