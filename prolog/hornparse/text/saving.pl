:- module(hornparse_saving,
          [ write_atomically/2,         % +File, :Writer
            save_text/2,                % +File, +Text
            check_writable/1            % +File
          ]).
:- autoload(library(zlib), [zopen/3]).
:- use_module('../support/errors', [raise/3]).

/** <module> The one way out to a file */

:- meta_predicate write_atomically(+, 1).

%!  write_atomically(+File, :Writer) is semidet.
%
%   Run call(Writer, Stream) on a UTF-8 stream, gzipped if File ends in
%   `.gz`. The output replaces File only once it is whole: an error or an
%   interrupt leaves File as it was.

write_atomically(File, Writer) :-
    check_writable(File),
    current_prolog_flag(pid, Process),
    thread_self(Me),
    thread_property(Me, id(Thread)),
    format(atom(Draft), '~w.~d-~d.part', [File, Process, Thread]),
    catch(call_cleanup(( write_draft(File, Draft, Writer),
                         rename_file(Draft, File)
                       ),
                       discard(Draft)),
          error(io_error(write, _), context(_, Reason)),
          raise(input, cannot(write, Reason), file(File))).

write_draft(File, Draft, Writer) :-
    setup_call_cleanup(open_draft(File, Draft, Out),
                       ( once(call(Writer, Out)),
                         flush_output(Out)
                       ),
                       close(Out)).

open_draft(File, Draft, Out) :-
    open(Draft, write, Raw, [type(binary)]),
    (   file_name_extension(_, Extension, File),
        downcase_atom(Extension, gz)
    ->  zopen(Raw, Out, [format(gzip)])
    ;   Out = Raw
    ),
    set_stream(Out, type(text)),
    set_stream(Out, encoding(utf8)),
    set_stream(Out, newline(posix)).

discard(Draft) :-
    (   exists_file(Draft)
    ->  delete_file(Draft)
    ;   true
    ).

%!  save_text(+File, +Text) is det.
%
%   File has Text, or is left as it was.

save_text(File, Text) :-
    write_atomically(File, write_text(Text)).

write_text(Text, Out) :-
    write(Out, Text).

%!  check_writable(+File) is det.
%
%   Raise the error that writing File would give. Call it before long work.

check_writable(File) :-
    file_directory_name(File, Folder),
    (   exists_directory(File)
    ->  raise(input, folder_for_file, file(File))
    ;   \+ exists_directory(Folder)
    ->  raise(input, no_such_folder(Folder), file(File))
    ;   \+ access_file(Folder, write)
    ->  raise(input, cannot(write, 'permission denied'), file(File))
    ;   access_file(File, exist),
        \+ exists_file(File)
    ->  raise(input, cannot(write, 'it is not a regular file'), file(File))
    ;   true
    ).
