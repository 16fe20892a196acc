import { getBlockType, store as blocksStore } from '@wordpress/blocks';
import { subscribe } from '@wordpress/data';

/*
 * Calls back once a block type exists, along with those registered in the same go.
 * Each editor registers core's blocks at a moment of its own, and fires no hook for it.
 */
export function whenBlockIsRegistered( name: string, callback: () => void ) {
	const unsubscribe = subscribe( check, blocksStore );
	check();

	function check() {
		if ( getBlockType( name ) ) {
			unsubscribe();
			queueMicrotask( callback );
		}
	}
}
