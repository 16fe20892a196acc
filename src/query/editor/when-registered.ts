import { getBlockType, store as blocksStore } from '@wordpress/blocks';
import { subscribe } from '@wordpress/data';

/*
 * Calls back after a block type, and the rest of its batch, is registered.
 * Each editor registers core's blocks at a different time, and fires no hook for it.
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
