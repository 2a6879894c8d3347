:- module(hornparse_folded_labels,
          [ folded_text/2,              % +Text, -Folded
            folded_text/3,              % +Text, +Brackets, -Folded
            folded_tree/2               % +Tree, -Folded
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [maplist/3]).
:- use_module('../../grammar/notation', [label_text/2]).

/** <module> Categories without their features

Features and arguments can be a hundred times as long as the category's name. A
page shows the name, and the rest on demand.

    ?- folded_text("NP[NUM=?n] -> 'a(n)' N[NUM=?n]", Folded).
    Folded = "NP -> 'a(n)' N".
*/

%!  folded_tree(+Tree, -Folded) is det.
%
%   Folded is Tree with the bare name in the place of each label.

folded_tree(Tree, Folded) :-
    (   Tree = tree(Label, Children)
    ->  label_text(Label, Text),
        folded_text(Text, Short),
        ( Short == Text -> Name = Label ; Name = Short ),
        maplist(folded_tree, Children, Below),
        Folded = tree(Name, Below)
    ;   Folded = Tree
    ).

%!  folded_text(+Text, -Folded:string) is det.
%!  folded_text(+Text, +Brackets:codes, -Folded:string) is det.
%
%   Folded is Text without the brackets that directly follow a name, and what
%   is in them. Quoted words stay whole. Brackets are the opening ones that
%   count: by default square and round, for features and for arguments.

folded_text(Text, Folded) :-
    folded_text(Text, `[(`, Folded).

folded_text(Text, Brackets, Folded) :-
    (   split_string(Text, Brackets, "", [Folded])
    ->  true
    ;   atom_codes(Text, Codes),
        folded(Codes, Brackets, 0' , Kept),
        string_codes(Folded, Kept)
    ).

folded([], _, _, []).
folded([Code|Codes], Brackets, Previous, Kept) :-
    (   opening(Code),
        memberchk(Code, Brackets),
        name_end(Previous),
        closed(Codes, Code, 1, Rest)
    ->  folded(Rest, Brackets, 0' , Kept)
    ;   quotation(Code, Previous, Codes, Inside, Later, Rest)
    ->  Kept = [Code|Inside],
        folded(Rest, Brackets, Code, Later)
    ;   Kept = [Code|Later],
        folded(Codes, Brackets, Code, Later)
    ).

opening(0'[).
opening(0'().

closing(0']).
closing(0')).

name_end(Code) :-
    ( code_type(Code, csym) -> true ; Code =:= 0'\' ).

closed([Code|Codes], Previous, Depth, Rest) :-
    (   closing(Code)
    ->  ( Depth =:= 1 -> Rest = Codes ; Less is Depth - 1, closed(Codes, Code, Less, Rest) )
    ;   opening(Code)
    ->  More is Depth + 1,
        closed(Codes, Code, More, Rest)
    ;   quotation(Code, Previous, Codes, _, _, After)
    ->  closed(After, Code, Depth, Rest)
    ;   closed(Codes, Code, Depth, Rest)
    ).

%   A mark after a letter is an apostrophe, as in "the rule's".

quotation(Mark, Previous, Codes, Inside, Tail, Rest) :-
    ( Mark =:= 0'\' ; Mark =:= 0'" ),
    \+ name_end(Previous),
    quoted(Codes, Mark, Inside, Tail, Rest).

quoted([Code|Codes], Mark, [Code|Inside], Tail, Rest) :-
    (   Code =:= Mark
    ->  Inside = Tail,
        Rest = Codes
    ;   quoted(Codes, Mark, Inside, Tail, Rest)
    ).
