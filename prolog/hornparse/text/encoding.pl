:- module(hornparse_encoding,
          [ decode_bytes/3,             % +Bytes, +Place, -Text
            composed/2                  % +Text, -Composed
          ]).
:- encoding(utf8).
:- autoload(library(memfile),
            [ new_memory_file/1, free_memory_file/1, open_memory_file/4,
              memory_file_to_string/3
            ]).
:- autoload(library(apply), [include/3, maplist/3]).
:- autoload(library(lists), [append/3, member/2, nth0/3]).
:- use_module('../support/errors', [raise/3]).
:- if(exists_source(library(unicode))).
:- autoload(library(unicode), [unicode_nfc/2]).
:- endif.

/** <module> From bytes to characters

Bytes are held in a string, one character each. The encoding is never taken
from the locale: it is UTF-16 if a byte-order mark or the pattern of zero
bytes says so, else UTF-8 if the bytes are valid as such, else Windows-1252,
which includes Latin-1.
*/

%!  decode_bytes(+Bytes:string, +Place, -Text:string) is det.
%
%   Place is `file(Name, Line)`: where Bytes begin.
%
%   @error `input` if Bytes are not text, or mix UTF-8 with a code page.

decode_bytes(Bytes, Place, Text) :-
    Place = file(Name, _),
    (   utf16_order(Bytes, Order)
    ->  (   string_codes(Bytes, Octets),
            utf16_codes(Octets, Order, Codes)
        ->  string_codes(Text, Codes)
        ;   raise(input, damaged_utf16, file(Name))
        )
    ;   sub_string(Bytes, _, _, _, "\0\")
    ->  raise(input, not_text, file(Name))
    ;   ascii(Bytes)
    ->  Text = Bytes
    ;   utf8_text(Bytes, Text0)
    ->  Text = Text0
    ;   check_one_encoding(Bytes, Place),
        string_codes(Bytes, Octets),
        check_western(Octets, Place),
        maplist(windows_1252, Octets, Codes),
        string_codes(Text, Codes)
    ).

%   Most files are ASCII, and then no library has to be loaded for them.

ascii(Text) :-
    setup_call_cleanup(open_null_stream(Out),
                       ( set_stream(Out, encoding(utf8)),
                         set_stream(Out, newline(posix)),
                         write(Out, Text),
                         byte_count(Out, Count)
                       ),
                       close(Out)),
    string_length(Text, Count).

%   The decoder accepts anything, so validity is shown by a round trip.

utf8_text(Bytes, Text) :-
    catch(( recode(Bytes, octet, utf8, Text),
            recode(Text, utf8, octet, Again)
          ),
          error(representation_error(_), _),
          fail),
    Again == Bytes.

recode(Text0, Written, Read, Text) :-
    setup_call_cleanup(
        new_memory_file(File),
        ( setup_call_cleanup(
              open_memory_file(File, write, Out, [encoding(Written)]),
              ( set_stream(Out, newline(posix)),
                write(Out, Text0)
              ),
              close(Out)),
          memory_file_to_string(File, Text, Read)
        ),
        free_memory_file(File)).

check_one_encoding(Bytes, file(Name, First)) :-
    split_string(Bytes, "\n", "", Lines),
    (   member(Line, Lines),
        utf8_text(Line, Decoded),
        Decoded \== Line,
        nth0(Offset, Lines, Other),
        \+ utf8_text(Other, _)
    ->  Number is First + Offset,
        raise(input, mixed_encodings, file(Name, Number))
    ;   true
    ).

%   Western words have accents here and there. Whole words of high bytes are
%   Greek, Cyrillic or East Asian, and nothing tells which code page.

check_western(Octets, file(Name, First)) :-
    (   append(Before, [A, B, C, D|_], Octets),
        A > 0xA0, B > 0xA0, C > 0xA0, D > 0xA0,
        sort([A, B, C, D], [_, _, _|_])
    ->  include(==(0'\n), Before, Breaks),
        length(Breaks, Offset),
        Line is First + Offset,
        raise(input, unknown_code_page, file(Name, Line))
    ;   true
    ).

windows_1252(Byte, Code) :-
    (   Byte >= 0x80,
        Byte =< 0x9F
    ->  Index is Byte - 0x7F,
        arg(Index,
            row(0x20AC, 0x81, 0x201A, 0x192, 0x201E, 0x2026, 0x2020, 0x2021,
                0x2C6, 0x2030, 0x160, 0x2039, 0x152, 0x8D, 0x17D, 0x8F,
                0x90, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022, 0x2013, 0x2014,
                0x2DC, 0x2122, 0x161, 0x203A, 0x153, 0x9D, 0x17E, 0x178),
            Code)
    ;   Code = Byte
    ).

utf16_order(Bytes, Order) :-
    string_code(1, Bytes, First),
    string_code(2, Bytes, Second),
    (   First-Second == 0xFF-0xFE
    ->  Order = little
    ;   First-Second == 0xFE-0xFF
    ->  Order = big
    ;   First > 0,
        Second == 0
    ->  Order = little
    ;   First == 0,
        Second > 0
    ->  Order = big
    ).

utf16_codes([], _, []).
utf16_codes([A, B|Octets0], Order, [Code|Codes]) :-
    unit(Order, A, B, Unit),
    Unit > 0,
    (   Unit >> 11 =\= 0x1B
    ->  Code = Unit,
        Octets = Octets0
    ;   Unit < 0xDC00,
        Octets0 = [C, D|Octets],
        unit(Order, C, D, Low),
        Low >> 10 =:= 0x37,
        Code is 0x10000 + ((Unit - 0xD800) << 10) + (Low - 0xDC00)
    ),
    utf16_codes(Octets, Order, Codes).

unit(little, Low, High, Unit) :- Unit is High << 8 + Low.
unit(big, High, Low, Unit) :- Unit is High << 8 + Low.

%!  composed(+Text, -Composed:string) is det.
%
%   Composed is Text with its accents composed (Unicode NFC). In a Prolog
%   built without library(unicode) only common Latin letters are composed.

:- if(exists_source(library(unicode))).
composed(Text, Composed) :-
    (   ascii(Text)
    ->  atom_string(Text, Composed)
    ;   unicode_nfc(Text, Atom),
        atom_string(Atom, Composed)
    ).
:- else.
composed(Text, Composed) :-
    atom_chars(Text, Chars0),
    compose_latin(Chars0, Chars),
    string_chars(Composed, Chars).

compose_latin([], []).
compose_latin([Char0|Chars0], [Char|Chars]) :-
    (   Chars0 = [Accent|Chars1],
        accented(Accent, Bare, Marked),
        sub_atom(Bare, Index, 1, _, Char0)
    ->  sub_atom(Marked, Index, 1, _, Char),
        compose_latin(Chars1, Chars)
    ;   Char = Char0,
        compose_latin(Chars0, Chars)
    ).

accented('\u0300', 'aeiouAEIOU', 'àèìòùÀÈÌÒÙ').
accented('\u0301', 'aeiouycnszAEIOUYCNSZ', 'áéíóúýćńśźÁÉÍÓÚÝĆŃŚŹ').
accented('\u0302', 'aeiouAEIOU', 'âêîôûÂÊÎÔÛ').
accented('\u0303', 'anoANO', 'ãñõÃÑÕ').
accented('\u0308', 'aeiouyAEIOUY', 'äëïöüÿÄËÏÖÜŸ').
accented('\u030A', 'auAU', 'åůÅŮ').
accented('\u030C', 'cdenrstzCDENRSTZ', 'čďěňřšťžČĎĚŇŘŠŤŽ').
accented('\u0327', 'csCS', 'çşÇŞ').
:- endif.
