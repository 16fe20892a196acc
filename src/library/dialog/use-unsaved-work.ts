import {
	createContext,
	useContext,
	useEffect,
	useState,
} from '@wordpress/element';
import { useInstanceId } from '@wordpress/compose';
import { addAction, removeAction } from '@wordpress/hooks';

export type UnsavedWork = ReturnType< typeof useUnsavedWork >;

/** Lets a step ask before it drops its work, or report an edit that no form control made. */
export const WorkContext = createContext<
	Pick< UnsavedWork, 'confirm' | 'setIsEdited' >
>( {
	confirm: ( discard ) => discard(),
	setIsEdited: () => {},
} );

export const useWork = () => useContext( WorkContext );

// Whatever is entered in a dialog is unsaved until an action completes. `hasChanges` says that more is.
export function useUnsavedWork( hasChanges = false, isWriting = false ) {
	const [ isEdited, setIsEdited ] = useState( false );
	const [ pending, setPending ] = useState< { discard: () => void } >();
	const isUnsaved = isEdited || hasChanges;

	const namespace = useInstanceId( useUnsavedWork, 'flyleaf/unsaved-work' );
	useEffect( () => {
		addAction( 'flyleaf.action.complete', namespace, () =>
			setIsEdited( false )
		);
		return () => void removeAction( 'flyleaf.action.complete', namespace );
	}, [ namespace ] );

	useEffect( () => {
		if ( ! isUnsaved && ! isWriting ) {
			return;
		}
		const warn = ( event: Event ) => event.preventDefault();
		window.addEventListener( 'beforeunload', warn );
		return () => window.removeEventListener( 'beforeunload', warn );
	}, [ isUnsaved, isWriting ] );

	return {
		isUnsaved,
		setIsEdited,
		confirm: ( discard: () => void ) =>
			isUnsaved ? setPending( { discard } ) : discard(),
		/** Set while the owner is being asked. */
		pending,
		stopAsking: () => setPending( undefined ),
	};
}
