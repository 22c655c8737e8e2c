package packed

import (
	"encoding/binary"
	"reflect"
	"slices"
	"testing"
)

// A packer writes records, in the format that unpack.go describes.
type packer struct {
	t         *testing.T
	records   []byte
	positions map[string]Position
}

func (p *packer) store(record []byte) Position {
	at, known := p.positions[string(record)]
	if !known {
		at = Position(len(p.records))
		p.positions[string(record)], p.records = at, append(p.records, record...)
	}
	return at
}

func (p *packer) record(v reflect.Value) Position { return p.store(p.append(nil, v)) }

func (p *packer) append(to []byte, v reflect.Value) []byte {
	switch v.Kind() {
	case reflect.Bool:
		return append(to, 1) // a false field is left out
	case reflect.Int, reflect.Int32, reflect.Int64:
		return binary.AppendVarint(to, v.Int())
	case reflect.Uint8, reflect.Uint64:
		return binary.AppendUvarint(to, v.Uint())
	case reflect.Struct:
		for i := range v.NumField() {
			if field := v.Field(i); field.CanInterface() && !field.IsZero() {
				to = p.append(binary.AppendUvarint(to, uint64(i+1)), field)
			}
		}
		return append(to, 0)
	case reflect.Slice:
		to = binary.AppendUvarint(to, uint64(v.Len()))
		for _, element := range v.Seq2() {
			if element.Kind() == reflect.Struct {
				to = binary.AppendUvarint(to, uint64(p.record(element)))
			} else {
				to = p.append(to, element)
			}
		}
		return to
	case reflect.String:
		return binary.AppendUvarint(binary.AppendUvarint(to, uint64(v.Len())), uint64(p.store([]byte(v.String()))))
	case reflect.Pointer:
		return binary.AppendUvarint(to, uint64(p.record(v.Elem())))
	case reflect.Interface:
		if i := slices.Index(dynamicTypes(), v.Elem().Type()); i >= 0 {
			return p.append(binary.AppendUvarint(to, uint64(i)), v.Elem())
		}
		v = v.Elem()
	}
	p.t.Fatalf("the format has no way to write a %v", v.Type())
	return nil
}
