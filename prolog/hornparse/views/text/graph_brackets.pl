:- module(hornparse_graph_brackets,
          [ graph_brackets/2,           % +Graph, -Text
            graph_comments/2,           % +Graph, -Comments
            graph_fallback/2            % +Graph, -Reason
          ]).
:- use_module(library(lists), [member/2]).

/** <module> A dependency graph on one line, and what its comments say */

%!  graph_brackets(+Graph, -Text:string) is det.
%
%   Text has each word's head and relation, as in `(0, root) (3, det) (1, object)`.

graph_brackets(graph(Tokens, _), Text) :-
    findall(Pair,
            ( member(token(_, _, _, _, _, _, Head, Relation, _, _), Tokens),
              ( integer(Head) -> Shown = Head ; Shown = '_' ),
              format(string(Pair), '(~w, ~w)', [Shown, Relation])
            ),
            Pairs),
    atomic_list_concat(Pairs, ' ', Atom),
    atom_string(Atom, Text).

%!  graph_comments(+Graph, -Comments:list(string)) is det.
%
%   Comments are the comment lines of Graph, without their `#`.

graph_comments(graph(_, Extras), Comments) :-
    findall(Comment,
            ( member(line(_, Line), Extras),
              string_concat("#", Rest, Line),
              split_string(Rest, "", " \t", [Comment])
            ),
            Comments).

%!  graph_fallback(+Graph, -Reason:string) is semidet.
%
%   Graph only stands in for a parse, for Reason.

graph_fallback(Graph, Reason) :-
    graph_comments(Graph, Comments),
    once(( member(Comment, Comments), string_concat("fallback = ", Reason, Comment) )).
