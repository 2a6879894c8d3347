:- module(hornparse_type_width,
          [ type_width/3,               % +Text, +Size, -Width
            widest_type/3               % +Texts, +Size, -Width
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4]).
:- autoload('../../text/columns', [text_width/2]).

/** <module> How wide a text is in proportional type

The reader's fonts are not known, so this is an estimate that errs on the wide side.
*/

%!  type_width(+Text, +Size:number, -Width:float) is det.
%
%   Width is that of Text in type of Size, in the unit of Size.

type_width(Text, Size, Width) :-
    atom_codes(Text, Codes),
    total(Codes, 0, Hundredths),
    Width is Size * Hundredths / 100.0.

%!  widest_type(+Texts:list, +Size:number, -Width:number) is det.
%
%   Width is that of the widest of Texts, or 0.

widest_type(Texts, Size, Width) :-
    foldl(wider(Size), Texts, 0, Width).

wider(Size, Text, Width0, Width) :-
    type_width(Text, Size, Own),
    Width is max(Width0, Own).

total([], Sum, Sum).
total([Code|Codes], Sum0, Sum) :-
    (   unusual(Code, Width)
    ->  true
    ;   hundredths(Code, Width)
    ),
    Sum1 is Sum0 + Width,
    total(Codes, Sum1, Sum).

term_expansion(unusual(Characters, Width), Facts) :-
    string(Characters),
    findall(unusual(Code, Width), string_code_of(Characters, Code), Facts).

string_code_of(Characters, Code) :-
    sub_atom(Characters, _, 1, _, Character),
    char_code(Character, Code).

unusual(" !'(),./:;I[]fijlrt|", 37).
unusual("%@MWmw", 100).

hundredths(Code, Width) :-
    (   Code > 0x20,
        Code < 0x250
    ->  ( narrow(Code) -> Width = 60 ; Width = 75 )
    ;   char_code(Character, Code),
        text_width(Character, Columns),
        (   Columns =:= 0
        ->  ( Code < 0x900 -> Width = 0 ; Width = 20 )
        ;   between(0x1F300, 0x1FAFF, Code)     % emoji
        ->  Width = 130
        ;   between(0x250, 0x8FF, Code)         % Greek, Cyrillic, Hebrew, Arabic
        ->  Width = 75
        ;   Width = 105
        )
    ).

narrow(Code) :- Code >= 0'a, Code =< 0'z.
narrow(Code) :- Code >= 0'0, Code =< 0'9.
narrow(Code) :- Code >= 0xDF, Code =< 0xFF.
