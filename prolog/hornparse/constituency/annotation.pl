:- module(hornparse_annotation,
          [ split/1,                    % ?Name
            annotated_tree/3            % +Scheme, +Headed, -Annotated
          ]).
:- use_module(library(apply), [foldl/4, maplist/3]).
:- use_module(library(lists), [last/2, member/2]).
:- use_module(heads, [headed_label/2]).

/** <module> Finer categories, and rules with two children at most

A PCFG assumes that a phrase expands in the same way wherever it stands. Marks
on the categories weaken that assumption where it is most wrong (Johnson 1998;
Klein and Manning 2003), and Markov binarization strengthens it where whole
rules are too rare to count.

A scheme is `scheme(Parents, Markov, Splits)`: the number of ancestors to mark a
phrase with, the number of sisters to remember or `all`, and names of split/1.
If Markov is `loose`, not even the head is remembered, so that a phrase may have
any of its heads with any of its sisters. An annotated tree has these symbols
for labels:

  - `marked(Category, Ancestors-Marks)`: a phrase or a tag
  - `hidden(part(Phrase, Head, Side, Sisters))`: the head child of a phrase with
    the sisters that it has taken so far, first to its right and then to its
    left. Sisters are the categories of the latest of them.
  - `hidden(start)`: above the root
*/

%!  split(?Name:atom) is nondet.
%
%   The further splits, each defined by a clause of mark/4 below. All but `tags`
%   and `unary` look for labels of the Penn Treebank, and mark nothing without.

split(tags).
split(prepositions).
split(auxiliaries).
split(conjunctions).
split(percent).
split(unary).
split(verb_forms).
split(possessives).
split(base_nps).
split(subjectless).
split(temporal).
split(verbs_inside).
split(right_nps).

%   mark(+Split, +Node, +Ancestors, -Mark)

mark(tags, leaf(_, _), [Parent|_], Parent).
mark(prepositions, leaf('IN', _), [_, Above|_], Mark) :-
    (   memberchk(Above, ['NP', 'NX', 'NAC', 'WHNP'])
    ->  Mark = nominal
    ;   memberchk(Above, ['S', 'SINV'])
    ->  Mark = clausal
    ).
mark(auxiliaries, leaf(Tag, Word), _, Verb) :-
    sub_atom(Tag, 0, _, _, 'VB'),
    downcase_atom(Word, Lower),
    auxiliary(Verb, Forms),
    memberchk(Lower, Forms).
mark(conjunctions, leaf('CC', Word), _, Lower) :-
    downcase_atom(Word, Lower),
    memberchk(Lower, [but, &]).
mark(percent, leaf(_, '%'), _, percent).
mark(unary, phrase(_, _, _, [], phrase(_, _, _, _, _, _), []), [_|_], unary).
mark(verb_forms, phrase(Category, _, leaf(Tag, _), _, _, _), _, Form) :-
    memberchk(Category, ['VP', 'S']),
    (   memberchk(Tag, ['VBZ', 'VBP', 'VBD', 'MD'])
    ->  Form = finite
    ;   memberchk(Tag, ['VB', 'VBG', 'VBN', 'TO'])
    ->  Form = Tag
    ).
mark(possessives, phrase('NP', _, leaf('POS', _), _, _, _), _, possessive).
mark(base_nps, phrase('NP', _, _, Left, Child, Right), _, base) :-
    \+ child(Left, Child, Right, phrase(_, _, _, _, _, _)).
mark(subjectless, phrase('S', _, _, Left, phrase('VP', _, _, _, _, _), _), _,
     subjectless) :-
    \+ memberchk(phrase('NP', _, _, _, _, _), Left).
mark(temporal, phrase('NP', Functions, _, _, _, _), _, temporal) :-
    memberchk("TMP", Functions).
mark(verbs_inside, Phrase, _, verb) :-
    Phrase = phrase(Category, _, _, _, _, _),
    memberchk(Category, ['NP', 'PP', 'ADJP', 'ADVP', 'PRN']),
    has_verb(Phrase).
mark(right_nps, phrase('NP', _, _, _, _, Right), _, right) :-
    last(Right, phrase('NP', _, _, _, _, _)).

auxiliary(be, [am, is, are, was, were, be, been, being, '\'m', '\'s', '\'re']).
auxiliary(have, [have, has, had, having, '\'ve', '\'d']).

child(Left, Head, Right, Child) :-
    (   Child = Head
    ;   member(Child, Right)
    ;   member(Child, Left)
    ).

has_verb(leaf(Tag, _)) :-
    (   Tag == 'MD'
    ;   sub_atom(Tag, 0, _, _, 'VB')
    ).
has_verb(phrase(_, _, _, Left, Head, Right)) :-
    child(Left, Head, Right, Child),
    has_verb(Child).

%!  annotated_tree(+Scheme, +Headed, -Annotated) is det.
%
%   Annotated is the headed tree with marks, and binarized from the head outward.

annotated_tree(Scheme, Headed, tree(hidden(start), [Annotated])) :-
    annotated(Scheme, [], Headed, Annotated).

annotated(Scheme, Ancestors, Node, tree(marked(Category, Marks), Children)) :-
    Scheme = scheme(Parents, Markov, Splits),
    headed_label(Node, Category),
    foldl(split_mark(Node, Ancestors), Splits, SplitMarks, []),
    (   Node = leaf(_, Word)
    ->  Marks = []-SplitMarks,
        Children = [Word]
    ;   Node = phrase(_, _, _, Left0, Child0, Right0),
        latest(Parents, Ancestors, Above),
        Marks = Above-SplitMarks,
        maplist(maplist(annotated(Scheme, [Category|Ancestors])),
                [Left0, [Child0], Right0], [Left, [Child], Right]),
        binarized(Markov, marked(Category, Marks), Left, Child, Right, Children)
    ).

split_mark(Node, Ancestors, Split) -->
    (   { mark(Split, Node, Ancestors, Mark) }
    ->  [Mark]
    ;   []
    ).

latest(Count, Items, Latest) :-
    (   Count > 0,
        Items = [Item|Older]
    ->  Latest = [Item|Rest],
        Fewer is Count - 1,
        latest(Fewer, Older, Rest)
    ;   Latest = []
    ).

%   The state is part(Side, Sisters, Tree).

binarized(loose, Phrase, Left, Child, Right, [Whole]) :-
    !,
    Context = context(0, Phrase, ''),
    Inner = tree(hidden(part(Phrase, '', right, [])), [Child]),
    foldl(attach(Context, right), Right, part(head, [], Inner), part(_, _, Middle)),
    Outer = tree(hidden(part(Phrase, '', left, [])), [Middle]),
    foldl(attach(Context, left), Left, part(head, [], Outer), part(_, _, Whole)).
binarized(_, _, [], Child, [], [Child]) :-
    !.
binarized(Markov, Phrase, Left, Child, Right, Children) :-
    Child = tree(marked(Head, _), _),
    Context = context(Markov, Phrase, Head),
    foldl(attach(Context, right), Right, part(head, [], Child), Part),
    foldl(attach(Context, left), Left, Part, part(_, _, tree(_, Children))).

attach(context(Markov, Phrase, Head), Side, Sister, part(Side0, Sisters0, Inner),
       part(Side, Sisters, tree(Symbol, Children))) :-
    Sister = tree(marked(Category, _), _),
    (   Markov == all
    ->  Sisters = [Side-Category|Sisters0]
    ;   Side0 == Side
    ->  latest(Markov, [Category|Sisters0], Sisters)
    ;   latest(Markov, [Category], Sisters)
    ),
    Symbol = hidden(part(Phrase, Head, Side, Sisters)),
    (   Side == right
    ->  Children = [Inner, Sister]
    ;   Children = [Sister, Inner]
    ).
