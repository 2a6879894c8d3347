:- module(hornparse_first_segmenter,
          [ first_segmenter/2,          % +Terms, -Segmenter
            first_tokens/3              % +Segmenter, +Pieces, -Tokens
          ]).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/2, maplist/3, maplist/4]).
:- use_module(library(lists), [append/3, member/2]).
:- use_module('../../text/tokenizer', [joined_runs/3, piece_runs/2, run_breaks/2]).
:- use_module('../../grammar/sentence', [folded/2]).
:- use_module('../attributes', [encoded_words/4, load_encoder/4]).
:- use_module('../lanes', [choice/2]).
:- use_module('../perceptron', [classify/6, load_perceptron/5]).

/** <module> The segmenter of models with format version 1

Nothing trains it any more. It is here so that such a model splits text as it always did.

At each break between two runs of a piece (see text/tokenizer.pl) a perceptron chooses
class 1, to follow the tokenizer's rule, or 2, to overrule it. Multiword tokens come from
`multiwords(Known, Clitics)`, which lists Folded-Words for such tokens, and the endings that
are split off new ones as well. Words is `[]` for a token that ends like that and stays whole.
*/

%!  first_segmenter(+Terms:list, -Segmenter) is semidet.
%
%   Segmenter is the one among Terms. Fails if they are malformed.

first_segmenter(Terms, segmenter(Encoder, Perceptron, multiwords(Table, Clitics))) :-
    load_encoder(token, Terms, Encoder, Sizes),
    load_perceptron(scheme([left2, left, right, right2, following], Sizes, [rule-2]),
                    token, 2, Terms, Perceptron),
    memberchk(multiwords(Known, Clitics), Terms),
    forall(member(_-Words, [clitics-Clitics|Known]), maplist(atom, Words)),
    dict_pairs(Table, multiwords, Known).

%!  first_tokens(+Segmenter, +Pieces:list(atom), -Tokens:list) is det.
%
%   Tokens are those of the text whose Pieces stand between spaces, as written_graph/3
%   takes them.

first_tokens(segmenter(Encoder, Perceptron, Multiwords), Pieces, Tokens) :-
    maplist(piece_runs, Pieces, Runs),
    break_contexts(Runs, Encoder, Groups),
    maplist(piece_forms(Perceptron), Runs, Groups, Forms),
    foldl(piece_tokens(Multiwords), Forms, Tokens, []).

piece_forms(Perceptron, Runs, Contexts, Forms) :-
    choice([1, 2], Choice),
    maplist(chosen_break(Perceptron, Choice), Contexts, Breaks),
    joined_runs(Runs, Breaks, Forms).

chosen_break(Perceptron, Choice, Context, Break) :-
    classify(predict, Perceptron, Context, Choice, Class, _),
    Context = context(_, _, _, _, _, Rule),
    once(outcome(Rule, Class, Break)).

outcome(1, 1, split).
outcome(1, 2, join).
outcome(2, 1, join).
outcome(2, 2, split).

run_entry(Class-Text, entry(Text, Folded, '_', Kind, '_', '_', '_')) :-
    folded(Text, Folded),
    (   Class == mark
    ->  Kind = 'PUNCT'
    ;   Kind = Class
    ).

break_contexts([], _, []).
break_contexts([Runs|Pieces], Encoder, [Contexts|Groups]) :-
    run_breaks(Runs, Rules),
    (   Rules == []
    ->  Contexts = []
    ;   encoded_runs(Encoder, Runs, Words, Nobody),
        (   Pieces = [[Run|_]|_]
        ->  encoded_runs(Encoder, [Run], [Following], _)
        ;   Following = Nobody
        ),
        append([Nobody|Words], [Nobody], Window),
        foldl(break_context(Following), Rules, Contexts, Window, _)
    ),
    break_contexts(Pieces, Encoder, Groups).

encoded_runs(Encoder, Runs, Words, Nobody) :-
    maplist(run_entry, Runs, Entries),
    encoded_words(Encoder, Entries, Words, Nobody).

break_context(Following, Break, context(Left2, Left, Right, Right2, Following, Rule),
              [Left2|Window], Window) :-
    Window = [Left, Right, Right2|_],
    once(outcome(Rule, 1, Break)).

piece_tokens(Multiwords, [Form|Forms]) -->
    { token_words(Multiwords, Form, Words) -> true ; Words = [Form] },
    (   { Forms == [] }
    ->  [written(Form, Words, spaced)]
    ;   [written(Form, Words, tight)],
        piece_tokens(Multiwords, Forms)
    ).

%   Words keep the spelling of Form if they just divide it.

token_words(multiwords(Table, Clitics), Form, Words) :-
    folded(Form, Folded),
    (   get_dict(Folded, Table, Parts)
    ->  Parts = [_, _|_]
    ;   member(Clitic, Clitics),
        sub_atom(Folded, Length, _, 0, Clitic),
        Length > 0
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
