import { useEffect, useRef, useState } from '@wordpress/element';

import type { Progress } from '../../shared/batch';

export type Batch = ReturnType< typeof useBatch >;

// The progress of a dialog's batch, and a way to stop it. It also stops when the dialog closes.
export function useBatch() {
	const [ progress, setProgress ] = useState< Progress >();
	const [ isStopping, setIsStopping ] = useState( false );
	const controllerRef = useRef< AbortController >();
	useEffect( () => () => controllerRef.current?.abort(), [] );

	return {
		progress,
		isStopping,
		// Returns the options for runBatch().
		start() {
			controllerRef.current = new AbortController();
			setProgress( undefined );
			setIsStopping( false );
			const { signal } = controllerRef.current;
			return { signal, onProgress: setProgress };
		},
		stop() {
			controllerRef.current?.abort();
			setIsStopping( true );
		},
	};
}
