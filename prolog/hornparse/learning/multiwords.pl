:- module(hornparse_multiwords,
          [ train_multiwords/2,         % +Sentences, -Terms
            load_multiwords/2,          % +Terms, -Multiwords
            token_words/3               % +Multiwords, +Form, -Words
          ]).
:- use_module(library(apply), [foldl/5, include/3, maplist/2, maplist/3]).
:- use_module(library(lists), [member/2]).
:- use_module('../grammar/sentence', [folded/2]).
:- use_module(attributes, [by_frequency/3]).

/** <module> Tokens that count as several words

French _du_ is _de le_, and _don't_ is _do n't_. `multiwords(Known, Clitics)`
lists Folded-Words for such tokens, and the endings that are split off new ones
as well. Words is `[]` for a token that ends like that and stays whole.
*/

%!  train_multiwords(+Sentences:list, -Terms:list) is det.
%
%   Sentences are as treebank_pieces/2 gives them.

train_multiwords(Sentences, [multiwords(Known, Clitics)]) :-
    findall(Folded-Words,
            ( member(Pieces, Sentences),
              member(Piece, Pieces),
              member(Form-Given, Piece),
              folded(Form, Folded),
              maplist(folded, Given, Words)
            ),
            Uses),
    by_frequency(Uses, 1, Ranked),
    sort(1, @<, Ranked, Usual),
    findall(Clitic,
            ( member(Form-[Host, Clitic], Usual), atom_concat(Host, Clitic, Form) ),
            Endings),
    by_frequency(Endings, 3, Frequent),
    include(reliable(Usual), Frequent, Clitics),
    include(worth_keeping(Clitics), Usual, Known).

reliable(Usual, Clitic) :-
    findall(Words, ( member(Form-Words, Usual), host(Form, Clitic, _) ), All),
    include(==([]), All, Whole),
    length(All, Count),
    length(Whole, Exceptions),
    Exceptions * 4 < Count.

host(Form, Clitic, Length) :-
    sub_atom(Form, Length, _, 0, Clitic),
    Length > 0.

worth_keeping(Clitics, Form-Words) :-
    (   Words \== []
    ->  true
    ;   member(Clitic, Clitics),
        host(Form, Clitic, _)
    ->  true
    ).

%!  load_multiwords(+Terms:list, -Multiwords) is semidet.
%
%   Multiwords is the table among Terms.

load_multiwords(Terms, multiwords(Table, Clitics)) :-
    memberchk(multiwords(Known, Clitics), Terms),
    forall(member(_-Words, [clitics-Clitics|Known]), maplist(atom, Words)),
    dict_pairs(Table, multiwords, Known).

%!  token_words(+Multiwords, +Form:atom, -Words:list(atom)) is semidet.
%
%   Form is a multiword token. Words keep its spelling if they just divide it.

token_words(multiwords(Table, Clitics), Form, Words) :-
    folded(Form, Folded),
    (   get_dict(Folded, Table, Parts)
    ->  Parts = [_, _|_]
    ;   member(Clitic, Clitics),
        host(Folded, Clitic, Length)
    ->  sub_atom(Folded, 0, Length, _, Host),
        Parts = [Host, Clitic]
    ),
    (   atomic_list_concat(Parts, Folded),
        foldl(part_of(Form), Parts, Spelt, 0, End),
        atom_length(Form, End)
    ->  Words = Spelt
    ;   Words = Parts
    ).

part_of(Form, Part, Spelt, Start, End) :-
    atom_length(Part, Length),
    sub_atom(Form, Start, Length, _, Spelt),
    End is Start + Length.
