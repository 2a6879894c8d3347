:- module(hornparse_escaping,
          [ markup_text/2               % +Text, -Escaped
          ]).
:- set_prolog_flag(optimise, true).
:- autoload(library(apply), [maplist/3]).
:- autoload(library(sgml), [xml_quote_attribute/3]).
:- autoload('../../text/columns', [visible_text/2]).

/** <module> Users' text stays text in XML and HTML */

%!  markup_text(+Text, -Escaped) is det.
%
%   Escaped shows Text between tags or between double quotes, on one line. A
%   character that XML forbids becomes a picture of it, or U+FFFD.

markup_text(Text, Escaped) :-
    atom_codes(Text, Codes0),
    (   harmless(Codes0)
    ->  Escaped = Text
    ;   maplist(allowed, Codes0, Codes),
        string_codes(Allowed, Codes),
        visible_text(Allowed, Visible),
        xml_quote_attribute(Visible, Escaped, utf8)
    ).

harmless([]).
harmless([Code|Codes]) :-
    Code >= 0x20, Code < 0x7F,
    Code =\= 0'<, Code =\= 0'>, Code =\= 0'&, Code =\= 0'",
    harmless(Codes).

allowed(Code0, Code) :-
    ( forbidden(Low, High), between(Low, High, Code0) -> Code = 0xFFFD ; Code = Code0 ).

forbidden(0x2028, 0x2029).
forbidden(0xD800, 0xDFFF).
forbidden(0xFFFE, 0xFFFF).
