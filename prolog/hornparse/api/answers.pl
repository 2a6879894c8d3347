:- module(hornparse_api_answers,
          [ forest_binding/2,           % +Forest, -Solution
            binding_text/3,             % +Grammar, +Solution, -Text
            argument_tree/2,            % +Tree, -Own
            forest_drawing/3,           % +Forest, +Tree, -Drawn
            start_hint/2                % +Grammar, -Text
          ]).
:- use_module('../support/errors', [message_text/2]).
:- use_module('../grammar/grammar', [grammar_property/2, grammar_start/2]).
:- use_module('../engine/forest', [forest_property/2, forest_tree/2]).
:- autoload('../grammar/notation', [label_text/2]).
:- autoload('../grammar/dcg/answers', [drawn_tree/3, own_tree/2, term_as_answer/3]).
:- autoload('../grammar/dcg/starts', [likelier_start/3]).

/** <module> A DCG's answers, as phrase/2 would give them

    ?- load_grammar(text("s(n(W)) --> [W]."), G),
       parse_forest(G, [owls], Forest),
       forest_binding(Forest, Solution).
    Solution = s(n(owls)).
*/

%!  forest_binding(+Forest, -Solution) is nondet.
%
%   Solution is the start symbol as a tree leaves it, for each tree in turn.

forest_binding(Forest, Solution) :-
    forest_tree(Forest, tree(Solution, _)).

%!  binding_text(+Grammar, +Solution, -Text:string) is det.
%
%   Text is Solution as the top level prints it, with the operators that the file
%   of Grammar declares. Features are as in a `.fcfg` file.

binding_text(Grammar, Solution, Text) :-
    (   compound(Solution),
        \+ grammar_property(Grammar, features(_))
    ->  term_as_answer(Grammar, Solution, Text)
    ;   label_text(Solution, Text)
    ).

%!  argument_tree(+Tree, -Own) is semidet.
%
%   An argument of the start symbol in Tree is a tree that the grammar itself
%   builds, and Own is that in the form `tree(Label, Children)`.

argument_tree(Tree, Own) :-
    once(own_tree(Tree, Own)).

%!  forest_drawing(+Forest, +Tree, -Drawn) is det.
%
%   Drawn is what a picture shows of this Tree of Forest; see drawn_tree/3.

forest_drawing(Forest, Tree, Drawn) :-
    forest_property(Forest, grammar(Grammar)),
    (   grammar_property(Grammar, prolog(_))
    ->  drawn_tree(Grammar, Tree, Drawn)
    ;   Drawn = Tree
    ).

%!  start_hint(+Grammar, -Text:string) is semidet.
%
%   The start symbol of Grammar is doubtful, and Text names a likelier one.

start_hint(Grammar, Text) :-
    grammar_start(Grammar, Start),
    likelier_start(Grammar, Start, Other),
    functor(Start, Name, _),
    message_text(hornparse(likelier_start(Name, Other), nowhere), Text).
