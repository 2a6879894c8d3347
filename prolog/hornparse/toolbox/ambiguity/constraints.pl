:- module(hornparse_forest_constraints,
          [ constraint_target/3,        % +Forest, +Given, -Target
            analysis_text/4,            % +Label, +Positions, +Rule, -Text
            category_name/3,            % +Grammar, +Category, -Name
            category_text/3             % +Grammar, +Category, -Text
          ]).
:- use_module(library(apply), [maplist/3]).
:- use_module(library(lists), [append/3, last/2, member/2]).
:- use_module('../../support/errors', [raise/2]).
:- use_module('../../text/reading', [split_words/2]).
:- use_module('../../grammar/grammar', [grammar_property/2, grammar_rule/4]).
:- use_module('../../grammar/inline_categories', [inline_category/2]).
:- use_module('../../grammar/labels', [category_label/3]).
:- use_module('../../grammar/notation', [label_text/2]).
:- use_module('../../grammar/sentence', [folded/2]).
:- use_module('../../engine/forest', [forest_graph/2, forest_property/2]).

/** <module> What a user can require or forbid

A constraint names a constituent, or one analysis of it:

  | `np:1-6`      | an np from position 1 to position 6                     |
  | `np:the meal` | an np over these words                                  |
  | `1-6`         | any constituent there; so too `the meal`                |
  | `vp:0-1-6#3`  | a vp that rule 3 builds of daughters over 0-1 and 1-6   |

This module finds what it means in a forest, as a _target_

    target(Ids, From, To, How)

Ids is the ordered set of the nodes that have the label and the span. How is
`anyhow`, or `built(Rule, Ends)` with the positions at which the daughters end.
*/

%!  constraint_target(+Forest, +Given, -Target) is det.
%
%   Given is text as above, or `constituent(From, To, Label)`, where an
%   unbound Label is any. A label is the name of a category, or a whole label
%   as a tree of Forest shows it.
%
%   @error `usage` for what could hold of no tree of these words and this
%   grammar, since forbidding a misspelt label would else pass unnoticed.

constraint_target(Forest, Given, target(Ids, From, To, How)) :-
    forest_property(Forest, words(Words)),
    given_parts(Given, Words, Label, Positions, Rule),
    length(Words, Length),
    (   msort(Positions, Positions),
        Positions = [From|Ends],
        last(Positions, To),
        From >= 0,
        To =< Length
    ->  true
    ;   raise(usage, constraint_span(Given, Length))
    ),
    forest_property(Forest, grammar(Grammar)),
    (   Rule == none
    ->  How = anyhow
    ;   grammar_rule(Grammar, Rule, _, _)
    ->  How = built(Rule, Ends)
    ;   raise(usage, unknown(rule, Rule, []))
    ),
    forest_graph(Forest, graph(_, Nodes)),
    findall(Id-Category,
            ( compound(Nodes),
              arg(Id, Nodes, node(cat(Category), From, To, _, _))
            ),
            Spanning),
    labelled_nodes(Label, Grammar, Spanning, Ids).

%   Label is `any` or label(Atom), and Rule is a number or `none`.

given_parts(Given, Words, Label, Positions, Rule) :-
    (   ( atom(Given) ; string(Given) )
    ->  text_parts(Given, Words, Label, Positions, Rule)
    ;   nonvar(Given),
        Given = constituent(From, To, Wanted),
        integer(From),
        integer(To)
    ->  Positions-Rule = [From, To]-none,
        (   var(Wanted)
        ->  Label = any
        ;   label_text(Wanted, Text),
            atom_string(Atom, Text),
            Label = label(Atom)
        )
    ;   raise(usage, bad_value('a constraint', Given,
                               'text such as "np:1-6", or constituent(From, To, Label)'))
    ).

%   Both labels and words can have colons in them, so each colon is tried.

text_parts(Text, Words, Label, Positions, Rule) :-
    (   label_and_place(Text, Label, Place),
        numeric_place(Place, Positions, Rule)
    ->  true
    ;   label_and_place(Text, Label, Place),
        split_words(Place, Phrase),
        phrase_spans(Phrase, Words, [Span|Others])
    ->  (   Others == []
        ->  Positions-Rule = Span-none
        ;   raise(usage, constraint_repeated(Text, [Span|Others]))
        )
    ;   raise(usage, constraint_unread(Text))
    ).

label_and_place(Text, any, Text).
label_and_place(Text, label(Label), Place) :-
    sub_atom(Text, Before, 1, After, :),
    Before > 0,
    sub_atom(Text, 0, Before, _, Label),
    sub_atom(Text, _, After, 0, Place).

numeric_place(Place, Positions, Rule) :-
    split_string(Place, "#", " ", [Span|Suffix]),
    split_string(Span, "-", " ", Numerals),
    maplist(whole_number, Numerals, Positions),
    (   Suffix = [Numeral]
    ->  whole_number(Numeral, Rule)
    ;   Suffix-Positions-Rule = []-[_, _]-none
    ).

whole_number(Numeral, Number) :-
    string_codes(Numeral, [Digit|Digits]),
    forall(member(Code, [Digit|Digits]), between(0'0, 0'9, Code)),
    number_codes(Number, [Digit|Digits]).

phrase_spans([First|Rest], Words, Spans) :-
    maplist(folded, [First|Rest], Phrase),
    maplist(folded, Words, Sentence),
    length(Phrase, Length),
    findall([From, To],
            ( append(Before, After, Sentence),
              append(Phrase, _, After),
              length(Before, From),
              To is From + Length
            ),
            Spans).

labelled_nodes(Label, Grammar, Spanning, Ids) :-
    findall(Id,
            ( member(Id-Category, Spanning), has_label(Label, Grammar, Category) ),
            Ids),
    (   Ids == [],
        Label = label(Name)
    ->  must_be_category(Name, Grammar, Spanning)
    ;   true
    ).

has_label(any, Grammar, Category) :-
    \+ inline_category(Grammar, Category).      % no tree shows it
has_label(label(Text), Grammar, Category) :-
    (   category_name(Grammar, Category, Text)
    ->  true
    ;   category_text(Grammar, Category, Text)
    ).

must_be_category(Name, Grammar, Spanning) :-
    findall(Known,
            ( grammar_rule(Grammar, _, Head, _), category_name(Grammar, Head, Known) ),
            Names0),
    sort(Names0, Names),
    (   memberchk(Name, Names)
    ->  true
    ;   sub_atom(Name, Before, 1, _, Bracket),
        memberchk(Bracket, ['(', '[', /]),
        sub_atom(Name, 0, Before, _, Bare),
        memberchk(Bare, Names)
    ->  findall(Text,
                ( member(_-Category, Spanning),
                  category_name(Grammar, Category, Bare),
                  category_text(Grammar, Category, Text)
                ),
                Texts0),
        sort(Texts0, Texts),
        raise(usage, constraint_label(Name, Bare, Texts))
    ;   raise(usage, unknown(category, Name, Names))
    ).

%!  analysis_text(+Label, +Positions:list, +Rule:integer, -Text:string) is det.
%
%   Text is the constraint that names one analysis, as in `vp:0-1-6#3`.

analysis_text(Label, Positions, Rule, Text) :-
    atomic_list_concat(Positions, -, Place),
    format(string(Text), '~w:~w#~d', [Label, Place, Rule]).

%!  category_name(+Grammar, +Category, ?Name:atom) is semidet.
%!  category_text(+Grammar, +Category, ?Text:atom) is semidet.
%
%   Name is Category without its arguments or features, and Text is all of it.

category_name(Grammar, Category, Name) :-
    (   atom(Category),
        grammar_property(Grammar, kind(context_free))
    ->  Name = Category
    ;   grammar_property(Grammar, features(_)),
        category_label(Grammar, Category, features(Type, _))
    ->  ( atom(Type) -> Name = Type ; Name = '[]' )
    ;   functor(Category, Name0, _),
        Name = Name0
    ).

category_text(Grammar, Category, Text) :-
    category_label(Grammar, Category, Label),
    label_text(Label, String),
    atom_string(Text0, String),
    Text = Text0.
