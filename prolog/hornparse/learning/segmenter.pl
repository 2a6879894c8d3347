:- module(hornparse_segmenter,
          [ train_segmenter/3,          % +Graphs, +Options, -Terms
            load_segmenter/2,           % +Terms, -Segmenter
            text_graph/3,               % +Segmenter, +Text, -Graph
            token_scheme/2              % ?Attributes, -Scheme
          ]).
:- set_prolog_flag(optimise, true).
:- use_module(library(apply), [foldl/4, foldl/5, maplist/3, maplist/4]).
:- use_module(library(lists), [append/2, append/3]).
:- use_module('../text/encoding', [composed/2]).
:- use_module('../text/reading', [split_words/2]).
:- use_module('../text/tokenizer', [joined_runs/3, piece_runs/2, run_breaks/2]).
:- use_module('../grammar/sentence', [folded/2]).
:- use_module('../structures/dependency_graph', [graph_with_comment/3]).
:- use_module(attributes, [count_vocabularies/4, encoded_words/4, load_encoder/4]).
:- use_module(lanes, [choice/2]).
:- use_module(multiwords, [load_multiwords/2, token_words/3, train_multiwords/2]).
:- use_module(perceptron, [classify/6, load_perceptron/5, train_perceptron/5]).
:- use_module(surface, [treebank_pieces/2]).
:- use_module(templates, [chosen_templates/3, template_attributes/3]).

/** <module> Splitting text as the treebank does

Treebanks differ on hyphens, abbreviations and clitics, and a parser needs the
words that it was trained on. At each break between two runs of a piece (see
tokenizer.pl) a perceptron chooses class 1, to follow the tokenizer's rule, or 2,
to overrule it. What it has never seen thus follows the rule.
*/

%!  token_scheme(?Attributes:list, -Scheme) is det.
%
%   The addresses are the runs on both sides of a break, and the first run of
%   the next piece. The measure is what the rule says.

token_scheme(Attributes, scheme([left2, left, right, right2, following], Attributes, [rule-2])).

%!  train_segmenter(+Graphs:list, +Options:list, -Terms:list) is det.
%
%   Terms are what load_segmenter/2 needs.

train_segmenter(Graphs, Options, Terms) :-
    treebank_pieces(Graphs, Sentences),
    maplist(maplist(gold_piece), Sentences, Runs, Breaks),
    append(Runs, Pieces),
    maplist(maplist(run_entry), Pieces, Entries),
    chosen_templates(token, Options, Templates),
    token_scheme(_, Blank),
    template_attributes(Templates, Blank, Attributes),
    count_vocabularies(token, Attributes, Entries, Vocabularies),
    load_encoder(token, Vocabularies, Encoder, Sizes),
    token_scheme(Sizes, Scheme),
    maplist(example(Encoder), Runs, Breaks, Examples),
    choice([1, 2], Choice),
    train_perceptron(plan(token, Scheme, Templates, 5, tokenizer), Examples,
                     learn_breaks(Choice), 4, Weights),
    train_multiwords(Sentences, Multiwords),
    append([Vocabularies, Weights, Multiwords], Terms).

gold_piece(Tokens, Runs, Breaks) :-
    maplist(arg(1), Tokens, Forms),
    atomic_list_concat(Forms, Piece),
    piece_runs(Piece, Runs),
    foldl(end_of, Forms, TokenEnds, 0, _),
    maplist(arg(2), Runs, Texts),
    foldl(end_of, Texts, RunEnds, 0, _),
    (   append(Inner, [_], RunEnds)
    ->  maplist(gold_break(TokenEnds), Inner, Breaks)
    ;   Breaks = []
    ).

end_of(Text, End, Start, End) :-
    atom_length(Text, Length),
    End is Start + Length.

gold_break(TokenEnds, End, Break) :-
    (   memberchk(End, TokenEnds)
    ->  Break = split
    ;   Break = join
    ).

example(Encoder, Runs, Breaks, Contexts-Classes) :-
    break_contexts(Runs, Encoder, Groups),
    append(Groups, Contexts),
    append(Breaks, Golds),
    maplist(verdict, Contexts, Classes, Golds).

learn_breaks(Choice, Perceptron, Contexts-Classes, Left) :-
    maplist(decide(learn(Left), Perceptron, Choice), Contexts, Classes).

decide(Mode, Perceptron, Choice, Context, Class) :-
    classify(Mode, Perceptron, Context, Choice, Class, _).

%   verdict(+Context, ?Class, ?Break)

verdict(Context, Class, Break) :-
    arg(6, Context, Rule),
    once(outcome(Rule, Class, Break)).

outcome(1, 1, split).
outcome(1, 2, join).
outcome(2, 1, join).
outcome(2, 2, split).

%   The attribute `marker` of a run is its text if it is a mark, else its class.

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

%!  load_segmenter(+Terms:list, -Segmenter) is semidet.
%
%   Terms are those of train_segmenter/3; others among them are ignored.

load_segmenter(Terms, segmenter(Encoder, Perceptron, Choice, Multiwords)) :-
    load_encoder(token, Terms, Encoder, Sizes),
    token_scheme(Sizes, Scheme),
    load_perceptron(Scheme, token, 2, Terms, Perceptron),
    choice([1, 2], Choice),
    load_multiwords(Terms, Multiwords).

%!  text_graph(+Segmenter, +Text, -Graph) is det.
%
%   Graph has the words of Text, which is one sentence. It records the text,
%   its multiword tokens and where it has no space, as CoNLL-U does.

text_graph(segmenter(Encoder, Perceptron, Choice, Multiwords), Text, Graph) :-
    composed(Text, Composed),
    split_words(Composed, Pieces),
    maplist(piece_runs, Pieces, Runs),
    break_contexts(Runs, Encoder, Groups),
    maplist(piece_forms(decide(predict, Perceptron, Choice)), Runs, Groups, Forms),
    foldl(spaced, Forms, Spaced, []),
    lines(Spaced, Multiwords, 1, Tokens, Extras),
    (   Tokens == []
    ->  Graph = graph([], [])
    ;   atomic_list_concat([text, =|Pieces], ' ', Comment),
        graph_with_comment(graph(Tokens, Extras), Comment, Graph)
    ).

piece_forms(Decide, Runs, Contexts, Forms) :-
    maplist(Decide, Contexts, Classes),
    maplist(verdict, Contexts, Classes, Breaks),
    joined_runs(Runs, Breaks, Forms).

spaced([Form|Forms]) -->
    (   { Forms == [] }
    ->  [Form-'_']
    ;   [Form-'SpaceAfter=No'],
        spaced(Forms)
    ).

lines([], _, _, [], []).
lines([Form-Misc|Spaced], Multiwords, Id, Tokens, Extras) :-
    (   token_words(Multiwords, Form, Words)
    ->  foldl(bare_token('_'), Words, Own, Id, Next),
        Last is Next - 1,
        format(atom(Line), '~d-~d\t~w\t_\t_\t_\t_\t_\t_\t_\t~w', [Id, Last, Form, Misc]),
        Extras = [line(Id, Line)|Extras1]
    ;   bare_token(Misc, Form, Token, Id, Next),
        Own = [Token],
        Extras = Extras1
    ),
    append(Own, Tokens1, Tokens),
    lines(Spaced, Multiwords, Next, Tokens1, Extras1).

bare_token(Misc, Form, token(Id, Form, '_', '_', '_', '_', none, '_', '_', Misc), Id, Next) :-
    Next is Id + 1.
